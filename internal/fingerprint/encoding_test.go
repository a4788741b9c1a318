package fingerprint

import (
	"reflect"
	"testing"
)

var sample = Record{
	{ID: IDOf("name"), Stored: Of(" Ana"), Shown: Of("Ana"), Notice: ToTell},
	{ID: IDOf("items"), Rows: []Row{{Key: Of("7"), Origin: Of("0-x"), Record: Record{{ID: 1, Stored: 2, Shown: 2}}}}},
}

func TestARecordComesBackFromItsText(t *testing.T) {
	if got, ok := Decode(sample.Encode()); !ok || !reflect.DeepEqual(got, sample) {
		t.Errorf("got %+v, %v", got, ok)
	}
}

func TestAPageOfVersionOneIsStillRead(t *testing.T) {
	if got, ok := Decode("AQKG3zdNBenbwkqnE5mRGuy-Ca9XdxoAvsrOpwAAAAAAAAAAAAFFVDYYGAsPP4YB7glahTVlAQAAAAEAAAAAAAAAAAIA"); !ok || !reflect.DeepEqual(got, sample) {
		t.Errorf("got %+v, %v; the sample is now %s", got, ok, sample.Encode())
	}
}

func TestTextThatIsCutShortOrTooDeepIsRefused(t *testing.T) {
	text := sample.Encode()
	for end := range len(text) {
		if _, ok := Decode(text[:end]); ok {
			t.Errorf("took the first %d characters", end)
		}
	}
	var deep Record
	for range deepestList + 1 {
		deep = Record{{Rows: []Row{{Record: deep}}}}
	}
	if _, ok := Decode(deep.Encode()); ok {
		t.Error("took lists nested past the limit")
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(sample.Encode())
	f.Fuzz(func(t *testing.T, text string) {
		if record, ok := Decode(text); ok {
			if again, _ := Decode(record.Encode()); !reflect.DeepEqual(again, record) {
				t.Errorf("%+v came back as %+v", record, again)
			}
		}
	})
}
