// Package formstore has places for a form to keep uploads between one
// submission and the next.
//
//	store, err := formstore.Dir("/var/lib/myapp/uploads")
//	if err != nil {
//		log.Fatal(err)
//	}
//	application = application.KeepUploads(store)
//
// [Dir] suits one machine, and [SQL] replicas that share a database. Both
// stream, remove what has expired, refuse to grow past a cap, and may be shared
// by several forms and processes. Neither needs closing.
package formstore
