package request

import (
	"mime"
	"net/http"
	"strings"
)

type format uint8

const (
	noContentType format = iota
	urlencoded
	multipartForm
	jsonText
)

// media is what the headers say about a body.
type media struct {
	format   format
	charset  string // a label, not yet checked
	boundary string

	labelledGzip bool // and perhaps unpacked since
}

func contentType(r *http.Request) string {
	if values := r.Header["Content-Type"]; len(values) > 0 {
		return values[0]
	}
	return ""
}

func mediaOf(r *http.Request) (media, *Error) {
	labelledGzip, err := checkEncoding(r)
	if err != nil {
		return media{}, err
	}
	m, err := parseContentType(contentType(r))
	m.labelledGzip = labelledGzip
	return m, err
}

func parseContentType(header string) (media, *Error) {
	// What browsers, fetch and jQuery send needs no parsing.
	switch header {
	case "":
		return media{}, nil
	case "application/x-www-form-urlencoded":
		return media{format: urlencoded}, nil
	case "application/x-www-form-urlencoded;charset=UTF-8", "application/x-www-form-urlencoded; charset=UTF-8":
		return media{format: urlencoded, charset: "UTF-8"}, nil
	case "application/json":
		return media{format: jsonText}, nil
	}

	var m media
	name, _, _ := strings.Cut(header, ";")
	switch name = strings.ToLower(strings.TrimSpace(name)); {
	case name == "application/x-www-form-urlencoded":
		m.format = urlencoded
	case name == "multipart/form-data":
		m.format = multipartForm
	case name == "application/json", strings.HasSuffix(name, "+json") && strings.Contains(name, "/"):
		m.format = jsonText
	default:
		return m, unsupported("The request's Content-Type is not supported. " + sendInstead)
	}
	_, params, err := mime.ParseMediaType(header)
	if err != nil {
		return m, &Error{http.StatusBadRequest, "The request's Content-Type header is malformed.", err}
	}
	m.charset, m.boundary = params["charset"], params["boundary"]
	if m.format == multipartForm && (m.boundary == "" || len(m.boundary) > maxBoundary) {
		return m, malformed("The request's multipart Content-Type has no usable boundary.")
	}
	return m, nil
}
