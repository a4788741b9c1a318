package main

import (
	"encoding/json"
	"errors"
	"log"
	"net/http"

	"github.com/formwork/formwork/form"
)

type object = map[string]any

// serveOpenAPI describes the API. The form gives the schema of an order, in the request's context.
func serveOpenAPI(w http.ResponseWriter, r *http.Request) {
	schema, err := orderForm.JSONSchema(r.Context())
	if err != nil {
		log.Print(errors.Unwrap(err))
		form.ProblemOf(err).ServeHTTP(w, r)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	if err := json.NewEncoder(w).Encode(openAPI(schema)); err != nil {
		log.Print(err)
	}
}

func openAPI(orderSchema json.RawMessage) object {
	sent := object{"$ref": "#/components/schemas/Order"}
	stored := object{"allOf": []object{sent, {"properties": object{"id": object{"type": "integer"}}, "required": []string{"id"}}}}
	// The form's schema is for a whole order, and a patch may leave anything out.
	patch := object{"type": "object", "description": "The members of an Order to change. Null clears one."}

	operation := func(summary, status string, body object) object {
		op := object{"summary": summary, "responses": object{
			status:    object{"description": "The order", "content": content("application/json", stored)},
			"default": object{"description": "RFC 9457 problem details", "content": content("application/problem+json", object{"type": "object"})},
		}}
		if body != nil {
			op["requestBody"] = object{"required": true, "content": content("application/json", body)}
		}
		return op
	}
	return object{
		"openapi": "3.1.0",
		"info":    object{"title": "Orders", "version": "1"},
		"paths": object{
			"/orders": object{"post": operation("Create an order", "201", sent)},
			"/orders/{id}": object{
				"parameters": []object{{"name": "id", "in": "path", "required": true, "schema": object{"type": "integer"}}},
				"get":        operation("Show an order", "200", nil),
				"put":        operation("Replace an order", "200", sent),
				"patch":      operation("Change part of an order", "200", patch),
			},
		},
		"components": object{"schemas": object{"Order": orderSchema}},
	}
}

func content(mediaType string, schema object) object {
	return object{mediaType: object{"schema": schema}}
}
