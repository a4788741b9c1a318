package imagesize

// EXIF data is laid out as a TIFF file. These are the tags of its first directory.
const (
	widthTag       = 0x100
	heightTag      = 0x101
	orientationTag = 0x112
)

func tiff(s span) Size { return oriented(Size{tiffTag(s, widthTag), tiffTag(s, heightTag)}, s) }

// oriented turns size if exif, which may be empty, lays the picture on its side.
func oriented(size Size, exif span) Size {
	if exif.has(0, exifPrefix) {
		exif = exif.from(int64(len(exifPrefix)))
	}
	if orientation := tiffTag(exif, orientationTag); orientation >= 5 && orientation <= 8 {
		return size.turned()
	}
	return size
}

// tiffTag returns the number under tag, or 0.
func tiffTag(s span, tag int64) int64 {
	const entrySize, shortType, longType = 12, 3, 4
	number := s.big
	if s.has(0, "II") {
		number = s.little
	} else if !s.has(0, "MM") {
		return 0
	}
	directory := number(4, 4)
	for i := range min(number(directory, 2), maxParts) {
		entry := directory + 2 + i*entrySize
		if number(entry, 2) != tag {
			continue
		}
		switch number(entry+2, 2) {
		case shortType:
			return number(entry+8, 2)
		case longType:
			return number(entry+8, 4)
		}
	}
	return 0
}
