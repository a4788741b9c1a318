package main

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"github.com/go-playground/validator/v10"
	"github.com/gorilla/schema"
)

// A Booking is what the application already had. The move changes nothing in this file.
type Booking struct {
	Email   string `schema:"email" validate:"required,email"`
	Phone   string `schema:"phone" validate:"omitempty,e164"`
	Class   string `schema:"class" validate:"required,oneof=standard business"`
	Company string `schema:"company" validate:"required_if=Class business"`
	Seat    Seat   `schema:"seat" validate:"required"`
	Voucher string `schema:"voucher" validate:"omitempty,voucher"`
	Notes   string `schema:"notes" validate:"max=500"`
	Paid    bool
}

// A Seat is written like 12C.
type Seat struct {
	Row    int
	Letter byte
}

func (s Seat) String() string { return fmt.Sprintf("%d%c", s.Row, s.Letter) }

func convertSeat(text string) reflect.Value {
	digits := strings.TrimRight(text, "ABCDEF")
	row, err := strconv.Atoi(digits)
	if err != nil || row < 1 || len(text) != len(digits)+1 {
		return reflect.Value{}
	}
	return reflect.ValueOf(Seat{Row: row, Letter: text[len(digits)]})
}

func newDecoder() *schema.Decoder {
	d := schema.NewDecoder()
	d.IgnoreUnknownKeys(true)
	d.RegisterConverter(Seat{}, convertSeat)
	return d
}

func newValidator() *validator.Validate {
	v := validator.New(validator.WithRequiredStructEnabled())
	if err := v.RegisterValidation("voucher", func(fl validator.FieldLevel) bool { return fl.Field().String() == "SPRING" }); err != nil {
		panic(err)
	}
	return v
}
