package main

import (
	"html/template"
	"log"
	"net/http"
)

var pages = template.Must(template.New("").Parse(`
{{define "top"}}<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>Reading list</title>
<link rel="stylesheet" href="/formwork/formwork.css">
<script src="/formwork/formwork.js" defer></script>
<style>body { font-family: system-ui, sans-serif; max-width: 36rem; margin: 2rem auto; padding: 0 1rem }</style>
<h1>Reading list</h1>
{{end}}

{{define "form"}}{{template "top"}}{{.HTML}}{{end}}

{{define "list"}}{{template "top"}}
<ul>{{range .}}<li><a href="/books/{{.ID}}">{{.Title}}</a></li>{{end}}</ul>
<a href="/books/new">Add a book</a>
{{end}}`))

func show(w http.ResponseWriter, status int, page string, data any) {
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	if err := pages.ExecuteTemplate(w, page, data); err != nil {
		log.Print(err)
	}
}
