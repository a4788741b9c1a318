package main

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
)

func TestTheOpenAPIDocumentAgreesWithTheServer(t *testing.T) {
	handler := newAPI()
	answer := func(method, path, body string) (int, any) {
		r, w := httptest.NewRequest(method, path, strings.NewReader(body)), httptest.NewRecorder()
		r.Header.Set("Content-Type", "application/json")
		handler.ServeHTTP(w, r)
		value, err := jsonschema.UnmarshalJSON(w.Body)
		if err != nil {
			t.Fatal(err)
		}
		return w.Code, value
	}
	_, document := answer(http.MethodGet, "/openapi.json", "")
	if version := document.(map[string]any)["openapi"]; version != "3.1.0" {
		t.Errorf("the version is %v", version)
	}
	compiler := jsonschema.NewCompiler()
	if err := compiler.AddResource("urn:api", document); err != nil {
		t.Fatal(err)
	}
	const post, json = "urn:api#/paths/~1orders/post", "/content/application~1json/schema"
	request, response := compiler.MustCompile(post+"/requestBody"+json), compiler.MustCompile(post+"/responses/201"+json)

	const good = `{"email": "ada@example.com", "address": {"city": "London", "postcode": "W1"}, "items": [{"sku": "tea", "quantity": 2}]}`
	for old, wrong := range map[string]string{"": "", "@": " at ", "London": " ", "W1": "W1234567890", "tea": "jam", "2}": "100}", "items": "lines"} {
		body := strings.Replace(good, old, wrong, 1)
		status, created := answer(http.MethodPost, "/orders", body)
		sent, _ := jsonschema.UnmarshalJSON(strings.NewReader(body))
		isGood := body == good
		if err := request.Validate(sent); (err == nil) != isGood || (status == http.StatusCreated) != isGood {
			t.Errorf("%s: the server says %d, and the schema %v", body, status, err)
		}
		if err := response.Validate(created); isGood && err != nil {
			t.Errorf("the response does not meet its schema: %v", err)
		}
	}
}
