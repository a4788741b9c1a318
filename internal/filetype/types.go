package filetype

import (
	"slices"
	"strings"
)

const (
	binaryType     = "application/octet-stream"
	plainType      = "text/plain"
	markdownType   = "text/markdown"
	htmlType       = "text/html"
	svgType        = "image/svg+xml"
	xmlType        = "text/xml"
	jsonType       = "application/json"
	pdfType        = "application/pdf"
	rtfType        = "text/rtf"
	tarType        = "application/x-tar"
	mp3Type        = "audio/mpeg"
	mp4Type        = "video/mp4"
	quickTimeType  = "video/quicktime"
	webmType       = "video/webm"
	matroskaType   = "video/matroska"
	asfType        = "video/x-ms-asf"
	postScriptType = "application/postscript"
	zipType        = "application/zip"
	jarType        = "application/java-archive"
	apkType        = "application/vnd.android.package-archive"
	oleType        = "application/x-ole-storage"
	installerType  = "application/x-ms-installer"
	exeType        = "application/vnd.microsoft.portable-executable"
	docxType       = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
	xlsxType       = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
	pptxType       = "application/vnd.openxmlformats-officedocument.presentationml.presentation"
	docmType       = "application/vnd.ms-word.document.macroenabled.12"
	xlsmType       = "application/vnd.ms-excel.sheet.macroenabled.12"
	pptmType       = "application/vnd.ms-powerpoint.presentation.macroenabled.12"
)

// active reports whether a browser, an interpreter or a system may run content of this type.
func active(name string) bool {
	return slices.Contains(activeTypes, name) || descends(name, "application/x-elf")
}

var activeTypes = []string{
	htmlType, svgType, "application/xhtml+xml", "application/hta", "application/vnd.ms-htmlhelp",
	"application/x-shockwave-flash", "application/x-chrome-extension", "application/wasm",
	"text/javascript", "text/vbscript", "text/x-php", "text/x-lua", "text/x-perl", "text/x-python", "text/x-ruby",
	"text/x-tcl", "text/x-shellscript", "application/x-bat", "application/x-powershell",
	exeType, installerType, "application/x-ms-shortcut", "application/x-mach-binary",
	jarType, apkType, "application/x-java-applet", "application/x-bytecode.python",
	docmType, xlsmType, pptmType,
}

// textExtensions name formats that any plain text could be, so the name chooses.
var textExtensions = strings.Fields(".txt .csv .tsv .md .markdown .yaml .yml .toml .css .sql .ndjson .jsonl .srt .eml .m3u .m3u8")

// sourceExtensions also name formats that any plain text could be, but these
// can hold or be script. The name can satisfy a list, yet never sets the type.
var sourceExtensions = strings.Fields(`
	.html .htm .xhtml .hta .js .mjs .php .lua .pl .py .rb .tcl .sh .bash .bat .cmd .ps1 .vbs
	.xml .rss .atom .kml .gpx .gml .tcx .xlf .xfdf .dae .x3d`)

// narrows lists the general types that an extension makes specific.
var narrows = map[string][]string{
	".doc": {oleType}, ".xls": {oleType}, ".ppt": {oleType}, ".msg": {oleType}, ".pub": {oleType},
	".dotx": {docxType}, ".xltx": {xlsxType}, ".potx": {pptxType}, ".ppsx": {pptxType},
	".kmz": {zipType}, ".vsdx": {zipType}, ".geojson": {jsonType}, ".gltf": {jsonType},
	".m4a": {mp4Type, "video/3gpp"}, ".3gp": {mp4Type}, ".3g2": {mp4Type, "video/3gpp"}, ".wma": {asfType},
	".weba": {webmType}, ".webm": {matroskaType}, ".mka": {matroskaType, webmType}, ".mkv": {webmType},
	".jpf": {"image/jp2"}, ".jp2": {"image/jpx"},
	".ogg": {"application/ogg"}, ".oga": {"application/ogg"}, ".opus": {"application/ogg"}, ".ogv": {"application/ogg"},
}

// otherNames lists further names of a type, which put it in another family or under a wider name.
var otherNames = map[string][]string{
	rtfType:            {"application/rtf"},
	"application/fits": {"image/fits"},
	"audio/x-m4a":      {"audio/mp4"},
}
