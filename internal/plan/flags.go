package plan

// A Flag stands for a signal that every form or every row has. A record
// keeps a bit for it, as a field's state for each would be most of a small row.
// Several flags make a set.
type Flag uint8

// The flags of a form, and then those of a row.
const (
	ValidateFlag Flag = 1 << iota
	UpdateFlag
	OriginFlag
	RemoveFlag
	UpFlag
	DownFlag
)

// Key returns the key of one flag, relative to its scope.
func (f Flag) Key() string {
	switch f {
	case ValidateFlag:
		return ValidateKey
	case UpdateFlag:
		return UpdateKey
	case OriginFlag:
		return originKey
	case RemoveFlag:
		return removeKey
	case UpFlag:
		return upKey
	default:
		return downKey
	}
}

// IsFlag reports whether n is the signal for a flag, and so has no Index.
func (n *Node) IsFlag() bool { return n.Flag != 0 }

func (s *Scope) addFlag(flag Flag) {
	n := s.addKey(flag.Key())
	n.Flag, n.Index = flag, -1
}
