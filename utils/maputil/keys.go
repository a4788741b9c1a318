package maputil

import "strings"

// Keep returns the entries of m under the given keys. Keys that m lacks are left out.
func Keep[M ~map[string]V, V any](m M, keys ...string) M {
	out := make(M, min(len(m), len(keys)))
	for _, key := range keys {
		if v, ok := m[key]; ok {
			out[key] = v
		}
	}
	return out
}

// KeepPrefix returns the entries of m whose keys start with prefix, with their keys unchanged.
func KeepPrefix[M ~map[string]V, V any](m M, prefix string) M {
	out := M{}
	for key, v := range m {
		if strings.HasPrefix(key, prefix) {
			out[key] = v
		}
	}
	return out
}

// AddPrefix returns m with prefix before each top-level key. [AddPrefixDeep] reaches nested maps.
func AddPrefix[M ~map[string]V, V any](m M, prefix string) M {
	out := make(M, len(m))
	for key, v := range m {
		out[prefix+key] = v
	}
	return out
}

// CutPrefix splits m in two: the entries whose keys start with prefix, with it
// removed, and the rest. It undoes [AddPrefix].
func CutPrefix[M ~map[string]V, V any](m M, prefix string) (cut, rest M) {
	cut, rest = M{}, M{}
	for key, v := range m {
		if short, ok := strings.CutPrefix(key, prefix); ok {
			cut[short] = v
		} else {
			rest[key] = v
		}
	}
	return cut, rest
}
