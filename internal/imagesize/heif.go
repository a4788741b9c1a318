package imagesize

// heif measures the primary item of a HEIC or AVIF file, which may also hold
// tiles and thumbnails. Its properties crop and turn it; EXIF does not.
func heif(s span) Size {
	const versionAndFlags = 4
	meta := findBox(s, "meta").from(versionAndFlags)
	primary := findBox(meta, "pitm")
	item := primary.big(versionAndFlags, itemIDSize(primary))
	itemProperties := findBox(meta, "iprp")
	properties := boxes(findBox(itemProperties, "ipco"))

	var size Size
	var changes []box
	for _, number := range propertyNumbers(findBox(itemProperties, "ipma"), item) {
		if number < 1 || number > int64(len(properties)) {
			continue
		}
		if p := properties[number-1]; p.name == "ispe" {
			size = Size{p.big(versionAndFlags, 4), p.big(versionAndFlags+4, 4)}
		} else {
			changes = append(changes, p)
		}
	}
	for _, p := range changes {
		switch {
		case p.name == "irot" && p.big(0, 1)%2 == 1: // a count of quarter turns
			size = size.turned()
		case p.name == "clap":
			size = Size{cropped(size.Width, p.from(0)), cropped(size.Height, p.from(8))}
		}
	}
	return size
}

// cropped returns the length that a fraction gives, if that lies within whole.
func cropped(whole int64, fraction span) int64 {
	numerator, denominator := fraction.big(0, 4), fraction.big(4, 4)
	if denominator == 0 {
		return whole
	}
	return min(whole, numerator/denominator)
}

// propertyNumbers returns an item's properties from an ipma box, numbered from 1.
func propertyNumbers(ipma span, item int64) []int64 {
	idSize, numberSize := itemIDSize(ipma), 1+ipma.big(3, 1)&1
	essential := int64(1) << (8*numberSize - 1)
	at := int64(8)
	for range min(ipma.big(4, 4), maxParts) {
		id, count := ipma.big(at, idSize), ipma.big(at+idSize, 1)
		at += idSize + 1
		if id == item {
			numbers := make([]int64, count)
			for i := range count {
				numbers[i] = ipma.big(at+i*numberSize, numberSize) &^ essential
			}
			return numbers
		}
		at += count * numberSize
	}
	return nil
}

// itemIDSize depends on the version of the box.
func itemIDSize(b span) int64 {
	if b.big(0, 1) == 0 {
		return 2
	}
	return 4
}

// A box is a named part of a file. Its span is what follows its header.
type box struct {
	span
	name string
}

func boxes(s span) []box {
	var found []box
	for at := int64(0); at < s.Size() && len(found) < maxParts; {
		length, header := s.big(at, 4), int64(8)
		switch length {
		case 0:
			length = s.Size() - at
		case 1:
			length, header = s.big(at+8, 8), 16
		}
		if length < header {
			break
		}
		length = min(length, s.Size()-at)
		found = append(found, box{s.part(at+header, length-header), string(s.bytes(at+4, 4))})
		at += length
	}
	return found
}

// findBox returns the content of the first box of that name, or an empty span.
func findBox(s span, name string) span {
	for _, b := range boxes(s) {
		if b.name == name {
			return b.span
		}
	}
	return s.part(0, 0)
}
