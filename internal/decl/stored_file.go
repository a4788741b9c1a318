package decl

// A StoredFile is an upload in the application's value, as it describes it.
type StoredFile struct {
	Name, Type, URL string
	Size            int64
	Upload          any // of type Control.Upload
}

// StoredFiles returns the files of a value that was read from the application's. It must not be changed.
func (v *Value) StoredFiles() []StoredFile { return v.rare().stored }

// SetStoredFiles replaces what [Value.StoredFiles] returns.
func (v *Value) SetStoredFiles(files []StoredFile) {
	if len(files) > 0 || len(v.StoredFiles()) > 0 {
		v.several = &several{list: v.List(), rare: &rareParts{files: v.Files(), stored: files}}
	}
}
