package formstore_test

import (
	"context"
	"database/sql"
	"log"
	"os"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/form/formstore"
)

func ExampleSQL() {
	db, err := sql.Open("pgx", os.Getenv("DATABASE_URL")) // The application imports the driver.
	if err != nil {
		log.Fatal(err)
	}
	store, err := formstore.SQL(context.Background(), db, formstore.MaxBytes(20<<30))
	if err != nil {
		log.Fatal(err)
	}
	type Application struct{ CV *controls.Upload }
	apply := form.New[Application]("apply", controls.File("cv", "CV")).KeepUploads(store)
	_ = apply // Every replica serves it in the same way.
}
