package imagesize

// png heeds an eXIf chunk only before the pixels, where a decoder meets it in time.
func png(s span) Size {
	if !s.has(12, "IHDR") {
		return Size{}
	}
	size := Size{s.big(16, 4), s.big(20, 4)}
	for at, n := int64(8), 0; at < s.Size() && n < maxParts && !s.has(at+4, "IDAT"); n++ {
		length := s.big(at, 4)
		if s.has(at+4, "eXIf") {
			return oriented(size, s.part(at+8, length))
		}
		at += 12 + length // with its length, name and checksum
	}
	return size
}

const exifPrefix = "Exif\x00\x00"

func jpeg(s span) Size {
	const app1, startOfScan = 0xe1, 0xda
	var size Size
	exif := s.part(0, 0)
	for at, n := int64(2), 0; at < s.Size() && n < maxParts; n++ {
		marker := s.big(at+1, 1)
		if !s.has(at, "\xff") || !startsSegment(marker) {
			at++ // Decoders skip padding and stray bytes.
			continue
		}
		length := s.big(at+2, 2)
		segment := s.part(at+4, length-2)
		switch {
		case marker == startOfScan:
			return oriented(size, exif)
		case marker == app1 && exif.Size() == 0 && segment.has(0, exifPrefix):
			exif = segment
		case startsFrame(marker) && size == Size{}:
			size = Size{Width: segment.big(3, 2), Height: segment.big(1, 2)}
		}
		at += 2 + length
	}
	return oriented(size, exif)
}

// startsSegment reports whether a JPEG marker is followed by a length.
func startsSegment(marker int64) bool {
	standsAlone := marker >= 0xd0 && marker <= 0xd9
	return marker >= 0xc0 && marker != 0xff && !standsAlone
}

func startsFrame(marker int64) bool {
	const huffmanTables, reserved, arithmeticTables = 0xc4, 0xc8, 0xcc
	return marker>>4 == 0xc && marker != huffmanTables && marker != reserved && marker != arithmeticTables
}

// gif grows the screen to hold the first frame, so that a small screen cannot hide a vast one.
func gif(s span) Size {
	const hasPalette = 0x80
	size := Size{s.little(6, 2), s.little(8, 2)}
	at := int64(13)
	if flags := s.little(10, 1); flags&hasPalette != 0 {
		at += 3 * (2 << (flags & 7))
	}
	for n := 0; s.has(at, "!") && n < maxParts; at++ { // an extension, made of blocks
		for at += 2; s.little(at, 1) > 0 && n < maxParts; n++ {
			at += 1 + s.little(at, 1)
		}
		n++
	}
	if s.has(at, ",") {
		size.Width = max(size.Width, s.little(at+1, 2)+s.little(at+5, 2))
		size.Height = max(size.Height, s.little(at+3, 2)+s.little(at+7, 2))
	}
	return size
}

// webp ignores an EXIF rotation, as browsers do in this format.
func webp(s span) Size {
	const fourteenBits = 1<<14 - 1
	switch first := s.from(20); {
	case s.has(12, "VP8 ") && first.has(3, "\x9d\x01\x2a"):
		return Size{first.little(6, 2) & fourteenBits, first.little(8, 2) & fourteenBits}
	case s.has(12, "VP8L") && first.has(0, "\x2f") && first.Size() >= 5:
		bits := first.little(1, 4)
		return Size{bits&fourteenBits + 1, bits>>14&fourteenBits + 1}
	case s.has(12, "VP8X") && first.Size() >= 10:
		return Size{first.little(4, 3) + 1, first.little(7, 3) + 1}
	}
	return Size{}
}

// bmp knows each version by the length of its header.
func bmp(s span) Size {
	switch s.little(14, 4) {
	case 12:
		return Size{s.little(18, 2), s.little(20, 2)}
	case 16, 40, 52, 56, 64, 108, 124:
		height := int64(int32(s.little(22, 4))) // negative when the top row comes first
		return Size{int64(int32(s.little(18, 4))), max(height, -height)}
	}
	return Size{}
}
