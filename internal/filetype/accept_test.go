package filetype

import (
	"slices"
	"strings"
	"testing"
)

func allows(t *testing.T, list, name, content string) bool {
	t.Helper()
	a, err := ParseAccept(list)
	if err != nil {
		t.Fatal(err)
	}
	return a.Allows(strings.NewReader(content), int64(len(content)), name)
}

func TestParseAccept(t *testing.T) {
	t.Run("items are normalised", func(t *testing.T) {
		a, err := ParseAccept(" .PDF, Image/* ,", "image/jpg", ".pdf", ".tar.gz")
		if want := []string{".pdf", "image/*", "image/jpeg", ".tar.gz"}; err != nil || !slices.Equal(a.Items(), want) {
			t.Errorf("got %q, %v", a.Items(), err)
		}
	})
	t.Run("an error gives the fix", func(t *testing.T) {
		for item, fix := range map[string]string{
			"pdf": `write ".pdf"`, "*.pdf": `write ".pdf"`, "image": `write "image/*"`, "img/*": "wildcard", "*": "wildcard", ".": "extension",
			".pdf .png": "commas", "text/csv;charset=utf-8": "parameters", "application/pfd": "spelling", "image/": "spelling", " ,": "blank",
		} {
			if _, err := ParseAccept(item); err == nil || !strings.Contains(err.Error(), fix) {
				t.Errorf("%q: error = %v, want %q", item, err, fix)
			}
		}
	})
}

func TestTablesPass(t *testing.T) {
	for about, content := range map[string]string{
		"plain": csvFile, "with a BOM": "\ufeff" + csvFile, "in UTF-16": inUTF16("\ufeffa\tb\r\n日本\t2\r\n"), "in UTF-16 with no BOM": inUTF16(csvFile),
		"with semicolons": "sep=;\r\na;b\r\n1,5;2\r\n", "in Windows-1252": "caf\xe9,\x80\r\n1,2\r\n", "of one column": "a\r\nb\r\n", "of one row": "a,b",
		"that is empty": "", "that ends in Ctrl-Z": csvFile + "\x1a", "that starts like a program": "MZ,Mozambique\r\n", "that starts like a song": "ID3,Name\r\n",
		"that starts like a bitmap": "P1\n2 2\n", "that mentions a PDF": "a,b\n1,%PDF-1.4\n", "with a tag in a cell": "a,b\n1,<b>2</b>\n",
		"with bracketed headings": "<name>,<age>\n", "that is long": strings.Repeat(csvFile, 5000),
	} {
		t.Run("a CSV "+about+" passes", func(t *testing.T) {
			for _, list := range []string{".csv", "text/csv", "text/*"} {
				if !allows(t, list, "Book1.CSV", content) {
					t.Errorf("refused by %s", list)
				}
			}
		})
	}
}

func TestAllows(t *testing.T) {
	for _, c := range []struct {
		list, name, content string
		want                bool
	}{
		{".jpg", "A.JPG", jpegFile, true}, {".jpg", "a.jpeg", jpegFile, true}, {".jpeg", "blob", jpegFile, true},
		{".jpg", "a.jpg", pngFile, false}, {"image/*", "a.jpg", pngFile, true}, {"image/*", "a.png", pdfFile, false},
		{".pdf", "a.pdf", pdfFile, true}, {"application/x-pdf", "a", "\n" + pdfFile, true}, {".pdf", "a.pdf", "hello", false},
		{".docx", "a.docx", docxFile, true}, {".xlsx", "a.xlsx", xlsxFile, true}, {".docx", "a.docx", xlsxFile, false},
		{".docx", "a.docx", zipOf("a.txt"), false}, {".xlsm", "a.xlsm", xlsxFile, true}, {".xls", "a.xls", oleFile, true},
		{".zip", "a.zip", zipOf("a.txt"), true}, {".zip", "a.zip", zipOf(), true}, {".zip", "a.zip", zipOf("word/a.txt"), true},
		{".zip", "a.zip", docxFile, true}, {".zip", "a.docx", docxFile, false}, {".zip", "a.zip", jarFile, false},
		{".heic", "a.HEIC", isoMedia("heic"), true}, {".heic", "a.heic", isoMedia("mif1"), true}, {"image/*", "a", isoMedia("heic"), true},
		{"audio/*", "a.m4a", isoMedia("mp42"), true}, {"audio/*", "a.mp4", isoMedia("mp42"), false},
		{".txt", "a.txt", "hello", true}, {".txt", "a.txt", `{"a":1}`, true}, {".txt", "a.bat", "del *", false}, {".txt", "a.html", "hi <script>", false},
		{".md", "a.md", "# Title", true}, {".md", "a.md", "<p align=\"center\"><img src=a></p>\n\n# Title", true},
		{".md", "a.md", "<!-- note -->\n# Title", true}, {".md", "a.md", htmlFile, false},
		{".json", "a.json", "\ufeff[" + strings.Repeat("1,", 20_000) + "1]", true}, {".json", "a.json", "42", true},
		{".json", "a.json", inUTF16("\ufeff{\"a\":1}"), true}, {".json", "a.json", "{oops", false},
		{".xml", "a.xml", `<?xml version="1.0"?><a/>`, true}, {".xml", "a.xml", "<!-- note -->\n<order/>", true}, {".xml", "a.xml", svgFile, false},
		{"text/*", "a.xml", `<?xml version="1.0"?><a/>`, false}, {"text/*", "a.html", htmlFile, false}, {".html", "a.htm", htmlFile, true},
		{"image/*", "a.svg", svgFile, false}, {"image/*,.svg", "a.svg", svgFile, true}, {"image/svg+xml", "a", svgFile, true}, {".svg", "a.svg", "hello", false},
		{".py", "a.py", "print(1)", true}, {".py", "a.txt", "print(1)", false}, {"application/*", "a", exeFile, false}, {".exe", "a.exe", exeFile, true},
		{".sketch", "a.SKETCH", zipOf("a"), true}, {".sketch", "a.zip", zipOf("a"), false}, {".log", "a.log", csvFile, true},
		{".tar.gz", "a.tar.gz", gzipFile, true}, {".tar.gz", "a.gz", gzipFile, false}, {".tar.gz", "a.tar.gz", "hello", false},
		{"*/*", "a.exe", exeFile, true},
	} {
		if got := allows(t, c.list, c.name, c.content); got != c.want {
			t.Errorf("%s allows %s holding %.20q = %v", c.list, c.name, c.content, got)
		}
	}
	t.Run("the zero list takes anything, and no other takes an unreadable file", func(t *testing.T) {
		a, _ := ParseAccept(".dat")
		if r := strings.NewReader("short"); !(Accept{}).Allows(r, 100, "a.dat") || a.Allows(r, 100, "a.dat") {
			t.Error("wrong verdict")
		}
	})
}

func TestDisguisesFail(t *testing.T) {
	for about, content := range map[string]string{
		"a page": htmlFile, "a page in UTF-16": inUTF16("\ufeff" + htmlFile), "a page with a BOM": "\ufeff" + htmlFile,
		"a padded page": strings.Repeat(" \n", 50_000) + htmlFile, "a page with a control byte": htmlFile + "\x00",
		"a page that mentions a PDF": "<html><!-- %PDF-1.4 -->", "a page that holds a PDF": "<html>" + pdfFile + "\x00",
		"a page after a comment": "<!-- a --><x-a><script>", "an img tag": "<img src=x onerror=alert(1)>", "a script with a slash": "<SCRIPT/src=//a>",
		"a script behind a GIF's signature": "GIF89a<script>alert(1)</script>", "an SVG": svgFile, "an SVG with no namespace": "<svg/onload=alert(1)>",
		"an SVG with a declaration": `<?xml version="1.0"?>` + svgFile, "PHP": "<?php echo 1;", "a shell script": "#!/bin/sh\nls\n",
		"a Windows program": exeFile, "a Linux program": elfFile, "a Java program": jarFile, "an installer": msiFile,
	} {
		t.Run(about+" is refused under any name", func(t *testing.T) {
			for _, extension := range []string{".png", ".gif", ".pdf", ".csv", ".txt", ".json", ".docx", ".xls", ".zip", ".unknown"} {
				if allows(t, extension+",image/*,text/*,application/*", "a"+extension, content) {
					t.Errorf("passed as %s", extension)
				}
			}
		})
	}
}
