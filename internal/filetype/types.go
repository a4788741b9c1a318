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
	".m4a": {"video/mp4"}, ".weba": {"video/webm"}, ".mka": {"video/matroska"}, ".wma": {"video/x-ms-asf"},
	".ogg": {"application/ogg"}, ".oga": {"application/ogg"}, ".opus": {"application/ogg"}, ".ogv": {"application/ogg"},
}

// extensionTypes lists the types that an extension stands for, its own first.
// The system's table is not used, as it differs between machines. Extensions
// that several unrelated formats share are left out, to be matched by name.
var extensionTypes = map[string][]string{
	".3g2":      {"video/3gpp2"},
	".3gp":      {"video/3gpp"},
	".7z":       {"application/x-7z-compressed"},
	".aac":      {"audio/aac"},
	".accdb":    {"application/x-msaccess"},
	".aif":      {"audio/aiff"},
	".aiff":     {"audio/aiff"},
	".amr":      {"audio/amr"},
	".ape":      {"audio/ape"},
	".apk":      {apkType},
	".apng":     {"image/apng", "image/png"},
	".asf":      {"video/x-ms-asf"},
	".atom":     {"application/atom+xml"},
	".au":       {"audio/basic"},
	".avi":      {"video/x-msvideo"},
	".avif":     {"image/avif"},
	".bash":     {"text/x-shellscript"},
	".bat":      {"application/x-bat"},
	".bmp":      {"image/bmp"},
	".bpg":      {"image/bpg"},
	".bufr":     {"application/bufr"},
	".bz2":      {"application/x-bzip2"},
	".cab":      {"application/vnd.ms-cab-compressed", "application/x-installshield"},
	".cbor":     {"application/cbor"},
	".chm":      {"application/vnd.ms-htmlhelp"},
	".class":    {"application/x-java-applet"},
	".cmd":      {"application/x-bat"},
	".cpio":     {"application/x-cpio"},
	".crx":      {"application/x-chrome-extension"},
	".css":      {"text/css"},
	".csv":      {"text/csv"},
	".dae":      {"model/vnd.collada+xml"},
	".dcm":      {"application/dicom"},
	".deb":      {"application/vnd.debian.binary-package"},
	".djvu":     {"image/vnd.djvu"},
	".dll":      {exeType},
	".doc":      {"application/msword"},
	".docm":     {docmType, docxType},
	".docx":     {docxType},
	".dotx":     {"application/vnd.openxmlformats-officedocument.wordprocessingml.template"},
	".dwg":      {"image/vnd.dwg"},
	".dxf":      {"image/vnd.dxf"},
	".eml":      {"message/rfc822"},
	".eot":      {"application/vnd.ms-fontobject"},
	".eps":      {postScriptType},
	".epub":     {"application/epub+zip"},
	".exe":      {exeType},
	".fdf":      {"application/vnd.fdf"},
	".fits":     {"application/fits"},
	".flac":     {"audio/flac"},
	".flv":      {"video/x-flv"},
	".ged":      {"text/vnd.familysearch.gedcom"},
	".geojson":  {"application/geo+json"},
	".gif":      {"image/gif"},
	".glb":      {"model/gltf-binary"},
	".gltf":     {"model/gltf+json"},
	".gml":      {"application/gml+xml"},
	".gpx":      {"application/gpx+xml"},
	".gz":       {"application/gzip"},
	".har":      {jsonType},
	".heic":     {"image/heic", "image/heic-sequence", "image/heif", "image/heif-sequence"},
	".heif":     {"image/heif", "image/heif-sequence", "image/heic", "image/heic-sequence"},
	".hta":      {"application/hta", htmlType},
	".htm":      {htmlType, "application/xhtml+xml"},
	".html":     {htmlType, "application/xhtml+xml"},
	".icns":     {"image/x-icns"},
	".ico":      {"image/x-icon"},
	".ics":      {"text/calendar"},
	".jar":      {jarType},
	".jfif":     {"image/jpeg"},
	".jp2":      {"image/jp2"},
	".jpe":      {"image/jpeg"},
	".jpeg":     {"image/jpeg"},
	".jpf":      {"image/jpx"},
	".jpg":      {"image/jpeg"},
	".jpm":      {"image/jpm"},
	".js":       {"text/javascript"},
	".json":     {jsonType},
	".jsonl":    {"application/x-ndjson"},
	".jxl":      {"image/jxl"},
	".jxr":      {"image/jxr"},
	".jxs":      {"image/jxs"},
	".kml":      {"application/vnd.google-earth.kml+xml"},
	".kmz":      {"application/vnd.google-earth.kmz"},
	".lit":      {"application/x-ms-reader"},
	".lnk":      {"application/x-ms-shortcut"},
	".lua":      {"text/x-lua"},
	".lz":       {"application/lzip"},
	".m3u":      {"application/vnd.apple.mpegurl"},
	".m3u8":     {"application/vnd.apple.mpegurl"},
	".m4a":      {"audio/mp4", "audio/x-m4a"},
	".m4v":      {"video/x-m4v", "video/mp4"},
	".markdown": {markdownType},
	".md":       {markdownType},
	".mdb":      {"application/x-msaccess"},
	".mid":      {"audio/midi"},
	".midi":     {"audio/midi"},
	".mj2":      {"video/mj2"},
	".mjs":      {"text/javascript"},
	".mka":      {"audio/x-matroska"},
	".mkv":      {"video/matroska"},
	".mobi":     {"application/x-mobipocket-ebook"},
	".mov":      {"video/quicktime", "video/mp4"},
	".mp3":      {"audio/mpeg"},
	".mp4":      {"video/mp4", "audio/mp4", "video/x-m4v", "video/quicktime", "video/3gpp"},
	".mpeg":     {"video/mpeg"},
	".mpg":      {"video/mpeg"},
	".msg":      {"application/vnd.ms-outlook"},
	".msi":      {installerType},
	".ndjson":   {"application/x-ndjson"},
	".nes":      {"application/vnd.nintendo.snes.rom"},
	".odf":      {"application/vnd.oasis.opendocument.formula"},
	".odg":      {"application/vnd.oasis.opendocument.graphics"},
	".odp":      {"application/vnd.oasis.opendocument.presentation"},
	".ods":      {"application/vnd.oasis.opendocument.spreadsheet"},
	".odt":      {"application/vnd.oasis.opendocument.text"},
	".oga":      {"audio/ogg"},
	".ogg":      {"audio/ogg", "video/ogg", "application/ogg"},
	".ogv":      {"video/ogg"},
	".one":      {"application/onenote"},
	".opus":     {"audio/ogg"},
	".otf":      {"font/otf", "font/ttf"},
	".otg":      {"application/vnd.oasis.opendocument.graphics-template"},
	".otp":      {"application/vnd.oasis.opendocument.presentation-template"},
	".ots":      {"application/vnd.oasis.opendocument.spreadsheet-template"},
	".ott":      {"application/vnd.oasis.opendocument.text-template"},
	".parquet":  {"application/vnd.apache.parquet"},
	".pbm":      {"image/x-portable-bitmap"},
	".pcap":     {"application/vnd.tcpdump.pcap"},
	".pdf":      {pdfType},
	".pgm":      {"image/x-portable-graymap"},
	".php":      {"text/x-php", htmlType},
	".pl":       {"text/x-perl"},
	".png":      {"image/png"},
	".potx":     {"application/vnd.openxmlformats-officedocument.presentationml.template"},
	".ppm":      {"image/x-portable-pixmap"},
	".ppsx":     {"application/vnd.openxmlformats-officedocument.presentationml.slideshow"},
	".ppt":      {"application/vnd.ms-powerpoint"},
	".pptm":     {pptmType, pptxType},
	".pptx":     {pptxType},
	".ps":       {postScriptType},
	".ps1":      {"application/x-powershell"},
	".psd":      {"image/vnd.adobe.photoshop"},
	".pub":      {"application/vnd.ms-publisher"},
	".py":       {"text/x-python"},
	".pyc":      {"application/x-bytecode.python"},
	".qcp":      {"audio/qcelp"},
	".rar":      {"application/vnd.rar"},
	".rb":       {"text/x-ruby"},
	".rmvb":     {"application/vnd.rn-realmedia-vbr"},
	".rpm":      {"application/x-rpm"},
	".rss":      {"application/rss+xml"},
	".rtf":      {"text/rtf"},
	".sh":       {"text/x-shellscript"},
	".so":       {"application/x-sharedlib"},
	".sql":      {"application/sql"},
	".sqlite":   {"application/vnd.sqlite3"},
	".srt":      {"application/x-subrip"},
	".svg":      {svgType},
	".swf":      {"application/x-shockwave-flash"},
	".sxc":      {"application/vnd.sun.xml.calc"},
	".tar":      {"application/x-tar"},
	".tcl":      {"text/x-tcl"},
	".tcx":      {"application/vnd.garmin.tcx+xml"},
	".tgz":      {"application/gzip"},
	".tif":      {"image/tiff"},
	".tiff":     {"image/tiff"},
	".toml":     {"application/toml"},
	".torrent":  {"application/x-bittorrent"},
	".tsv":      {"text/tab-separated-values"},
	".ttc":      {"font/collection"},
	".ttf":      {"font/ttf", "font/otf"},
	".txt":      {plainType},
	".vbs":      {"text/vbscript"},
	".vcf":      {"text/vcard"},
	".vsdx":     {"application/vnd.ms-visio.drawing.main+xml"},
	".vtt":      {"text/vtt"},
	".warc":     {"application/warc"},
	".wasm":     {"application/wasm"},
	".wav":      {"audio/wav"},
	".weba":     {"audio/webm"},
	".webm":     {"video/webm"},
	".webp":     {"image/webp"},
	".wma":      {"audio/x-ms-wma"},
	".wmv":      {"video/x-ms-asf"},
	".woff":     {"font/woff"},
	".woff2":    {"font/woff2"},
	".wpd":      {"application/vnd.wordperfect"},
	".x3d":      {"model/x3d+xml"},
	".xar":      {"application/x-xar"},
	".xcf":      {"image/x-xcf"},
	".xfdf":     {"application/vnd.adobe.xfdf"},
	".xhtml":    {"application/xhtml+xml", htmlType},
	".xlf":      {"application/x-xliff+xml"},
	".xls":      {"application/vnd.ms-excel"},
	".xlsm":     {xlsmType, xlsxType},
	".xlsx":     {xlsxType},
	".xltx":     {"application/vnd.openxmlformats-officedocument.spreadsheetml.template"},
	".xml":      {xmlType},
	".xpm":      {"image/x-xpixmap"},
	".xz":       {"application/x-xz"},
	".yaml":     {"application/yaml"},
	".yml":      {"application/yaml"},
	".zip":      {zipType},
	".zst":      {"application/zstd"},
}
