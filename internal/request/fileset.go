package request

import "io"

// A FileSet stores files that did not come in a request as a request's are stored:
// together they take little memory and at most one temporary file. The zero FileSet is empty.
type FileSet struct{ spool *spool }

// Add reads content into a File. It must not run while another of the set is being read.
// An error is content's own, or an *Error if the bytes could not be stored.
func (s *FileSet) Add(key, name string, content io.Reader) (*File, error) {
	if s.spool == nil {
		s.spool = &spool{memoryLimit: spoolMemory}
	}
	offset := s.spool.size
	size, err := io.Copy(spoolWriter{s.spool}, content)
	if err != nil {
		return nil, err
	}
	return &File{Key: key, Name: safeName(name), Size: size, content: s.spool, offset: offset, length: size}, nil
}

// Close is [Body.Close] for the set's files.
func (s *FileSet) Close() {
	if s.spool != nil {
		s.spool.close()
	}
}

// A spoolWriter marks the errors of writing, so that they differ from those of reading.
type spoolWriter struct{ spool *spool }

func (w spoolWriter) Write(p []byte) (int, error) {
	n, err := w.spool.Write(p)
	if err != nil {
		return n, storageFailed(err)
	}
	return n, nil
}
