package filetype

import (
	"archive/tar"
	"encoding/binary"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/gabriel-vasile/mimetype"
)

// bytesAfter makes a signature into the start of a binary file.
func bytesAfter(signature string) string { return signature + strings.Repeat("\x00", 200) }

func at(offset int, signature string) string {
	return bytesAfter(strings.Repeat("\x00", offset) + signature)
}

func box(kind string, content ...string) string {
	joined := strings.Join(content, "")
	return string(binary.BigEndian.AppendUint32(nil, uint32(8+len(joined)))) + kind + joined
}

// mp4 is a file whose list of tracks, each "soun" or "vide", comes after its data.
func mp4(brand string, handlers ...string) string {
	var list []string
	for _, handler := range handlers {
		list = append(list, box("trak", box("tkhd"), box("mdia", box("hdlr", strings.Repeat("\x00", 8), handler))))
	}
	return isoMedia(brand) + box("mdat", strings.Repeat("\x01", 20_000)) + box("moov", list...)
}

func matroska(docType string, codecs ...string) string {
	element := func(id, content string) string { return id + string([]byte{0x80 | byte(len(content))}) + content }
	var list string
	for _, codec := range codecs {
		list += element("\xae", element("\x86", codec))
	}
	return element("\x1a\x45\xdf\xa3", element("\x42\x82", docType)) + element("\x18\x53\x80\x67", element("\x16\x54\xae\x6b", list)) + "\x00"
}

func ogg(codecs ...string) (pages string) {
	for _, codec := range codecs {
		pages += "OggS" + strings.Repeat("\x00", 24) + bytesAfter(codec)
	}
	return pages
}

func tarOf(name, content string) string {
	return build(func(w io.Writer) error {
		t := tar.NewWriter(w)
		_ = t.WriteHeader(&tar.Header{Name: name, Size: int64(len(content))})
		_, _ = io.WriteString(t, content)
		return t.Close()
	})
}

func declaredZip(mediaType string) string {
	return "PK\x03\x04\x14\x00\x00\x08\x00\x00\x01\x01\x21\x28" + strings.Repeat("\x00", 12) + "\x08\x00\x00\x00" + bytesAfter("mimetype"+mediaType)
}

func openDocument(kind string) []string {
	return []string{declaredZip("application/vnd.oasis.opendocument." + kind), zipOf("content.xml", "META-INF/manifest.xml")}
}

const (
	asfHeader = "\x30\x26\xb2\x75\x8e\x66\xcf\x11\xa6\xd9\x00\xaa\x00\x62\xce\x6c"
	asfSound  = "\x40\x9e\x69\xf8\x4d\x5b\xcf\x11\xa8\xfd\x00\x80\x5f\x5c\x44\x2b"
	id3Tag    = "ID3\x04\x00\x00\x00\x00\x00\x02\x00\x00"
	jp2Start  = "\x00\x00\x00\x0cjP  \r\n\x87\n\x00\x00\x00\x14ftyp"
	calendar  = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nEND:VCALENDAR\r\n"
)

var transportStream = strings.Repeat("\x47"+strings.Repeat("\x00", 187), 5)

// ordinaryFiles has, for every known extension, files that people have under it.
var ordinaryFiles = map[string][]string{
	".3g2": {mp4("3g2a", "vide"), mp4("3gp6", "vide")}, ".3gp": {mp4("3gp4", "vide"), mp4("3gp9", "vide"), mp4("3gp4", "soun")},
	".m4a":  {mp4("M4A ", "soun"), mp4("mp42", "soun"), mp4("dash", "soun"), mp4("3gp4", "soun"), isoMedia("M4B ")},
	".m4v":  {mp4("M4V ", "vide"), mp4("mp42", "vide")},
	".mp4":  {mp4("isom", "vide", "soun"), mp4("MSNV", "vide"), mp4("dby1", "vide"), mp4("M4V ", "vide"), mp4("qt  ", "vide"), mp4("isom", "soun")},
	".mov":  {mp4("qt  ", "vide"), mp4("mp42", "vide"), box("mdat", "\x21\x10\x05") + box("moov"), box("free", "x") + box("mdat")},
	".mj2":  {isoMedia("mjp2")},
	".webm": {matroska("webm", "V_VP9", "A_OPUS"), matroska("webm", "A_OPUS"), matroska("matroska", "V_MPEG4/ISO/AVC")},
	".weba": {matroska("webm", "A_OPUS")}, ".mka": {matroska("matroska", "A_FLAC")}, ".mkv": {matroska("matroska", "V_AV1"), matroska("webm", "V_VP8")},
	".asf .wmv": {bytesAfter(asfHeader)}, ".wma": {bytesAfter(asfHeader + asfSound)},
	".oga .ogg .opus": {ogg("OpusHead"), ogg("\x01vorbis"), ogg("fishead\x00", "\x01vorbis")}, ".ogv": {ogg("\x80theora"), ogg("fishead\x00", "\x80theora", "\x01vorbis")},
	".mpeg .mpg": {bytesAfter("\x00\x00\x01\xba"), transportStream}, ".avi": {bytesAfter("RIFF\x00\x00\x00\x00AVI LIST")},
	".flv": {bytesAfter("FLV\x01")}, ".rmvb": {bytesAfter(".RMF")},
	".mp3": {bytesAfter("\xff\xfb\x90"), bytesAfter(id3Tag + "\xff\xfb\x90")}, ".aac": {bytesAfter("\xff\xf1"), bytesAfter("\xff\xf0"), bytesAfter(id3Tag + "\xff\xf1")},
	".flac":      {bytesAfter("fLaC\x00\x00\x00\x22"), bytesAfter("fLaC\x80\x00\x00\x22"), bytesAfter(id3Tag + "fLaC")},
	".aif .aiff": {bytesAfter("FORM\x00\x00\x00\x00AIFF"), bytesAfter("FORM\x00\x00\x00\x00AIFC")},
	".wav":       {bytesAfter("RIFF\x00\x00\x00\x00WAVE"), bytesAfter("RF64\xff\xff\xff\xffWAVE")},
	".mid .midi": {bytesAfter("MThd"), bytesAfter("RIFF\x00\x00\x00\x00RMID")}, ".amr": {bytesAfter("#!AMR\n")}, ".au": {bytesAfter(".snd")},
	".ape": {bytesAfter("MAC \x96\x0f\x00\x00\x34\x00\x00\x00\x18\x00\x00\x00\x90\xe3")}, ".qcp": {bytesAfter("RIFF\x00\x00\x00\x00QLCM")},

	".jfif .jpe .jpeg .jpg": {jpegFile, "\xff\xd8\xff\xfe\x00\x0a%PDF-1.4" + jpegFile[2:]}, ".png .apng": {pngFile, pngFile[:33] + "\x00\x00\x00\x08acTL"},
	".gif": {bytesAfter("GIF89a")}, ".webp": {bytesAfter("RIFF\x00\x00\x00\x00WEBP")}, ".bmp": {"BM" + at(12, "\x28")},
	".tif .tiff": {bytesAfter("II*\x00"), bytesAfter("II+\x00\x08\x00")}, ".avif": {isoMedia("avif"), box("ftyp", "mif1\x00\x00\x00\x00avif")},
	".heic .heif": {isoMedia("heic"), isoMedia("mif1"), isoMedia("hevc"), isoMedia("msf1")}, ".jp2 .jpf": {jp2Start + "jp2 ", jp2Start + "jpx "},
	".jpm": {jp2Start + "jpm "}, ".jxl": {bytesAfter("\xff\x0a")}, ".jxr": {bytesAfter("II\xbc\x01")}, ".jxs": {"\x00\x00\x00\x0cJXS \r\n\x87\n"},
	".bpg": {bytesAfter("BPG\xfb")}, ".ico": {bytesAfter("\x00\x00\x01\x00")}, ".icns": {bytesAfter("icns")}, ".psd": {bytesAfter("8BPS")},
	".xcf": {bytesAfter("gimp xcf")}, ".xpm": {"/* XPM */\n"}, ".djvu": {"AT&TFORM\x00\x00\x00\x00DJVU"}, ".dwg": {bytesAfter("AC1024")},
	".dxf": {"  0\nSECTION\n", "999\r\ndxflib\r\n  0\r\nSECTION\r\n", bytesAfter("AutoCAD Binary DXF\r\n")},
	".pbm": {"P1\n1 1\n0\n", bytesAfter("P4\n8 8\n")}, ".pgm": {"P2\r\n1 1\r\n9\r\n0\r\n", bytesAfter("P5\n8 8\n255\n")}, ".ppm": {bytesAfter("P6 8 8 255\n")},
	".svg": {svgFile, "<?xml version=\"1.0\"?>\n<!-- by hand -->\n" + svgFile}, ".dcm": {at(128, "DICM"), "II*\x00" + at(124, "DICM")},
	".fits": {"SIMPLE  =                    T"},

	".pdf": {pdfFile, "\r\n" + pdfFile, "\ufeff" + pdfFile, "printed by lp\n" + pdfFile + "\x00"}, ".fdf": {"%FDF-1.2\n"},
	".eps .ps": {"%!PS-Adobe-3.0\n", "%!PS\n", "%!\n", bytesAfter("\xc5\xd0\xd3\xc6")}, ".rtf": {`{\rtf1 a}`, "\r\n{\\rtf1 a}", `{\rtf1 %PDF-1.4}`},
	".doc .xls .ppt .msg .pub": {oleFile}, ".msi": {msiFile}, ".docx .dotx .docm": {docxFile}, ".xlsx .xltx .xlsm": {xlsxFile},
	".pptx .potx .ppsx .pptm": {zipOf("ppt/presentation.xml")}, ".vsdx": {zipOf("visio/document.xml")},
	".odt": openDocument("text"), ".ott": openDocument("text-template"), ".ods": openDocument("spreadsheet"), ".ots": openDocument("spreadsheet-template"),
	".odp": openDocument("presentation"), ".otp": openDocument("presentation-template"), ".odg": openDocument("graphics"),
	".otg": openDocument("graphics-template"), ".odf": openDocument("formula"), ".sxc": {declaredZip("application/vnd.sun.xml.calc")},
	".epub": {declaredZip("application/epub+zip"), zipOf("META-INF/container.xml")}, ".mobi": {at(60, "BOOKMOBI")}, ".lit": {bytesAfter("ITOLITLS")},
	".wpd": {"\xffWPC\x00\x00\x00\x00\x01\x0a\x00\x00"}, ".one": {bytesAfter("\xe4\x52\x5c\x7b\x8c\xd8\xa7\x4d\xae\xb1\x53\x78\xd0\x29\x96\xd3")},
	".chm": {"ITSF\x03\x00\x00\x00\x60\x00\x00\x00"},

	".zip": {zipOf("a.pdf")}, ".kmz": {zipOf("doc.kml")}, ".gz .tgz": {gzipFile, "\x1f\x8b\x08\x00" + pdfFile},
	".tar": {tarOf("a.txt", "a"), tarOf("a.pdf", pdfFile), tarOf("MZ.txt", "a"), tarOf("GIF89a.txt", "a"), tarOf("%PDF-1.4", "a")},
	".7z":  {"7z\xbc\xaf\x27\x1c\x00" + pdfFile}, ".rar": {"Rar!\x1a\x07\x00" + pdfFile}, ".bz2": {bytesAfter("BZh")}, ".xz": {"\xfd7zXZ\x00" + pdfFile},
	".zst": {"\x28\xb5\x2f\xfd\x00" + pdfFile}, ".lz": {bytesAfter("LZIP")}, ".xar": {bytesAfter("xar!")}, ".cpio": {"070701\x00" + pdfFile},
	".cab": {bytesAfter("MSCF")}, ".deb": {bytesAfter("!<arch>\ndebian-binary")}, ".rpm": {bytesAfter("\xed\xab\xee\xdb")},
	".torrent": {"d8:announce1:a\x00", "d10:created by1:a4:infod6:pieces1:\x00ee"}, ".warc": {"WARC/1.1\r\n"},

	".ttf .otf": {bytesAfter("OTTO"), bytesAfter("\x00\x01\x00\x00\x00\x0a\x00\x80\x00\x03\x00\x20FFTMglyf")}, ".ttc": {bytesAfter("ttcf\x00\x01")},
	".woff": {bytesAfter("wOFF")}, ".woff2": {bytesAfter("wOF2")}, ".eot": {"\xbe\x45\x00\x00\xfa\x44\x00\x00\x02\x00\x02\x00" + at(22, "LP")},
	".accdb": {at(4, "Standard ACE DB")}, ".mdb": {at(4, "Standard Jet DB")}, ".sqlite": {bytesAfter("SQLite format 3")},
	".parquet": {bytesAfter("PAR1")}, ".cbor": {bytesAfter("\xd9\xd9\xf7")}, ".bufr": {"BUFR\x00\x00\x00\x04"},
	".pcap": {bytesAfter("\xd4\xc3\xb2\xa1\x02\x00\x04")}, ".glb": {bytesAfter("glTF\x02")}, ".nes": {bytesAfter("NES\x1a")},

	".exe .dll": {exeFile}, ".so": {elfFile[:16] + "\x03" + elfFile[17:]}, ".jar": {jarFile}, ".apk": {zipOf("AndroidManifest.xml")},
	".class": {"\xca\xfe\xba\xbe\x00\x00\x00\x41"}, ".wasm": {"\x00asm\x01\x00\x00\x00"}, ".swf": {bytesAfter("FWS")}, ".lnk": {bytesAfter("L\x00\x00\x00\x01\x14\x02")},
	".crx": {"Cr24\x02\x00\x00\x00" + at(8, "PK\x03\x04")}, ".pyc": {bytesAfter("\xa7\x0d\r\n")},
	".bash .bat .cmd .js .lua .mjs .php .pl .ps1 .py .rb .sh .tcl .vbs": {"print(1)\n"}, ".hta .htm .html .xhtml": {htmlFile},
	".atom .dae .gml .gpx .kml .rss .tcx .x3d .xfdf .xlf .xml": {`<?xml version="1.0"?><root/>`, "\n<!-- made by hand -->\n<root/>"},

	".css .csv .markdown .md .sql .srt .toml .tsv .txt .yaml .yml": {"one\n", "\ufeffa,b\r\n1,2\r\n", "see %PDF-1.4\n"},
	".json .har .geojson .gltf":                                    {`{"a":1}`, "\n[1]", `{"a":"%PDF-1.4"}`}, ".jsonl .ndjson": {"{}\n", "{}\n{}\n"},
	".ics": {calendar, "\r\n" + calendar, "\ufeff\n\n" + calendar, "begin:vcalendar \rEND:VCALENDAR", inUTF16("\ufeff" + calendar), "\n" + calendar + "%PDF-1.4"},
	".vcf": {"BEGIN:VCARD\n", "\nBEGIN:VCARD\n"}, ".vtt": {"WEBVTT\n", "\nWEBVTT - a\n"}, ".ged": {"0 HEAD\n1 SOUR a\n"},
	".m3u .m3u8": {"#EXTM3U\na.mp3\n", "a.mp3\n"}, ".eml": {"From: a@example.com\r\nSubject: a\r\n\r\n%PDF-1.4"},
}

// aliases are other names that applications write for a type.
var aliases = map[string][]string{
	"audio/mp4": {"audio/x-m4a", "audio/m4a", "audio/x-mp4a"}, mp3Type: {"audio/mp3"}, "audio/wav": {"audio/x-wav", "audio/wave"},
	"audio/ogg": {"application/ogg", "audio/opus"}, "video/ogg": {"application/ogg"}, matroskaType: {"video/x-matroska"}, asfType: {"video/x-ms-wmv"},
	"video/3gpp": {"audio/3gpp"}, "image/heic": {"image/heif", "image/heic-sequence"}, "font/ttf": {"font/sfnt"}, xmlType: {"application/xml"},
	rtfType: {"application/rtf", "application/*"}, zipType: {"application/x-zip-compressed"}, "application/vnd.apple.mpegurl": {"audio/mpegurl"},
}

// namesOf returns every item that should admit an ordinary file with the extension.
func namesOf(extension string) []string {
	own := extensionTypes[extension][0]
	names := append([]string{extension, own}, aliases[own]...)
	for misnomer, usual := range misnomers {
		if usual == own {
			names = append(names, misnomer)
		}
	}
	if family, _, _ := strings.Cut(own, "/"); !active(own) && !descends(own, xmlType) {
		names = append(names, family+"/*")
	}
	return names
}

func TestEveryNameOfATypeAdmitsItsOrdinaryFiles(t *testing.T) {
	untested := maps.Clone(extensionTypes)
	for extensions, files := range ordinaryFiles {
		for extension := range strings.FieldsSeq(extensions) {
			delete(untested, extension)
			for _, name := range namesOf(extension) {
				for _, content := range files {
					if !allows(t, name, "a"+extension, content) {
						t.Errorf("%s refuses a%s holding %.40q, taken for %s", name, extension, content, describe("a"+extension, content))
					}
				}
			}
		}
	}
	if len(untested) > 0 {
		t.Errorf("there is no sample of %v", slices.Sorted(maps.Keys(untested)))
	}
}

func TestTheDetectorsAliasesAdmitWhatTheirTypeDoes(t *testing.T) {
	for _, alias := range []string{"audio/x-mp4a", "video/3gp", "font/sfnt", "image/vnd.mozilla.apng", "application/x-sh"} {
		got := typesNamedBy(alias)
		for _, want := range typesNamedBy(mimetype.Lookup(alias).String()) {
			if !slices.Contains(got, want) {
				t.Errorf("%s does not admit %s", alias, want)
			}
		}
	}
}

func TestContainersAreJudgedByWhatTheyHold(t *testing.T) {
	for _, c := range []struct {
		list, name, content string
		want                bool
	}{
		{".pdf", "a.pdf", tarOf("a.pdf", pdfFile), false}, {".pdf", "a.pdf", "\x1f\x8b\x08\x00" + pdfFile, false},
		{".pdf", "a.pdf", pngFile + pdfFile, false}, {".pdf", "a.pdf", `{"a":"%PDF-1.4"}`, false},
		{"audio/*", "a.webm", matroska("webm", "A_OPUS"), true}, {".weba", "blob", matroska("webm", "A_OPUS"), true},
		{"audio/*", "a.webm", matroska("matroska", "A_PCM/FLOAT/IEEE"), true}, {"audio/*", "a.webm", matroska("webm", "A_OPUS", "V_VP8"), false},
		{"audio/mp4", "blob", mp4("iso5", "soun"), true}, {"audio/*", "a.mp4", mp4("isom", "soun", "vide"), false},
		{"audio/*", "a.3gp", mp4("3gp4", "soun"), true}, {"audio/*", "a.asf", bytesAfter(asfHeader + asfSound), true},
		{"audio/ogg", "a.ogg", ogg("\x80theora"), false}, {"video/*", "a.ts", transportStream, true},
		{".mov", "a.mov", "the mdat of it\x00", false}, {".odt", "a.odt", zipOf("a.txt"), false}, {".ics", "a.ics", "\nhello", false},
	} {
		if got := allows(t, c.list, c.name, c.content); got != c.want {
			t.Errorf("%s allows %s holding %.40q = %v", c.list, c.name, c.content, got)
		}
	}
}

func describe(name, content string) string {
	return Describe(strings.NewReader(content), int64(len(content)), name)
}

func TestDescribeNamesWhatAFileWasTakenFor(t *testing.T) {
	for _, c := range []struct{ name, content, want string }{
		{"a.txt", "<b>hello</b>", "HTML (text/html)"}, {"a.pdf", docxFile, "DOCX"}, {"a.pdf", "hello", "TXT (text/plain)"},
		{"a.bat", "del *", "BAT (application/x-bat)"}, {"a.pdf", elfFile, "application/x-executable"}, {"a.pdf", "\x01\x02\x03", ""},
	} {
		if got := describe(c.name, c.content); got != c.want {
			t.Errorf("%s holding %.20q is %q, want %q", c.name, c.content, got, c.want)
		}
	}
}
