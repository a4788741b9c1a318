package bench

import "net/url"

// An Account is the workload whose form is made from its tags. Formwork and the peers share it.
type Account struct {
	ID       string `form:"id" validate:"required,uuid4"`
	Name     string `form:"name" validate:"required,max=100"`
	Email    string `form:"email" validate:"required,email"`
	Phone    string `form:"phone" validate:"required,e164"`
	Age      int    `form:"age" validate:"min=18,max=120"`
	Password string `form:"password" validate:"required,min=8"`
	Confirm  string `form:"confirm" validate:"eqfield=Password"`
}

func validAccount() url.Values {
	return url.Values{
		"id": {"9b2f6c1e-4d3a-4f5b-8a7c-2e1d0f9a8b7c"}, "name": {"Ana O'Neill"}, "email": {"ana@example.com"},
		"phone": {"+353861234567"}, "age": {"34"}, "password": {"blue cup on shelf"}, "confirm": {"blue cup on shelf"},
	}
}
