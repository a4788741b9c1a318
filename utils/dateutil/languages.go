package dateutil

// The built-in words are model-translated. They are plain literals, so that they cost
// nothing at start-up, and are never written to.
var (
	english = Words{
		Today: "Today", Yesterday: "Yesterday", Tomorrow: "Tomorrow",
		Months: [12]string{
			"January", "February", "March", "April", "May", "June",
			"July", "August", "September", "October", "November", "December",
		},
		DayMonth: "{month} {day}",
		DayHint:  "DD", MonthHint: "MM", YearHint: "YYYY", TimeHint: "HH:MM",
	}
	englishDayFirst = Words{
		Today: "Today", Yesterday: "Yesterday", Tomorrow: "Tomorrow",
		Months: [12]string{
			"January", "February", "March", "April", "May", "June",
			"July", "August", "September", "October", "November", "December",
		},
		DayMonth: "{day} {month}",
		DayHint:  "DD", MonthHint: "MM", YearHint: "YYYY", TimeHint: "HH:MM",
	}
	czech = Words{
		Today: "Dnes", Yesterday: "Včera", Tomorrow: "Zítra",
		Months: [12]string{
			"ledna|leden", "února|únor", "března|březen", "dubna|duben",
			"května|květen", "června|červen|čvn", "července|červenec|čvc", "srpna|srpen",
			"září", "října|říjen", "listopadu|listopad", "prosince|prosinec",
		},
		DayMonth: "{day}. {month}",
		DayHint:  "DD", MonthHint: "MM", YearHint: "RRRR", TimeHint: "HH:MM",
	}
	german = Words{
		Today: "Heute", Yesterday: "Gestern", Tomorrow: "Morgen",
		Months: [12]string{
			"Januar|Jänner", "Februar", "März|Maerz|Mrz", "April", "Mai", "Juni",
			"Juli", "August", "September", "Oktober", "November", "Dezember",
		},
		DayMonth: "{day}. {month}",
		DayHint:  "TT", MonthHint: "MM", YearHint: "JJJJ", TimeHint: "HH:MM",
	}
	austrian = Words{
		Today: "Heute", Yesterday: "Gestern", Tomorrow: "Morgen",
		Months: [12]string{
			"Jänner|Januar", "Februar", "März|Maerz|Mrz", "April", "Mai", "Juni",
			"Juli", "August", "September", "Oktober", "November", "Dezember",
		},
		DayMonth: "{day}. {month}",
		DayHint:  "TT", MonthHint: "MM", YearHint: "JJJJ", TimeHint: "HH:MM",
	}
	spanish = Words{
		Today: "Hoy", Yesterday: "Ayer", Tomorrow: "Mañana",
		Months: [12]string{
			"enero", "febrero", "marzo", "abril", "mayo", "junio",
			"julio", "agosto", "septiembre|setiembre", "octubre", "noviembre", "diciembre",
		},
		DayMonth: "{day} de {month}",
		DayHint:  "DD", MonthHint: "MM", YearHint: "AAAA", TimeHint: "HH:MM",
	}
	french = Words{
		Today: "Aujourd’hui", Yesterday: "Hier", Tomorrow: "Demain",
		Months: [12]string{
			"janvier", "février", "mars", "avril", "mai", "juin",
			"juillet", "août", "septembre", "octobre", "novembre", "décembre",
		},
		DayMonth: "{day} {month}", FirstDay: "1er",
		DayHint: "JJ", MonthHint: "MM", YearHint: "AAAA", TimeHint: "HH:MM",
	}
	italian = Words{
		Today: "Oggi", Yesterday: "Ieri", Tomorrow: "Domani",
		Months: [12]string{
			"gennaio", "febbraio", "marzo", "aprile", "maggio", "giugno",
			"luglio", "agosto", "settembre", "ottobre", "novembre", "dicembre",
		},
		DayMonth: "{day} {month}", FirstDay: "1º",
		DayHint: "GG", MonthHint: "MM", YearHint: "AAAA", TimeHint: "HH:MM",
	}
	dutch = Words{
		Today: "Vandaag", Yesterday: "Gisteren", Tomorrow: "Morgen",
		Months: [12]string{
			"januari", "februari", "maart|mrt", "april", "mei", "juni",
			"juli", "augustus", "september", "oktober", "november", "december",
		},
		DayMonth: "{day} {month}",
		DayHint:  "DD", MonthHint: "MM", YearHint: "JJJJ", TimeHint: "UU:MM",
	}
	polish = Words{
		Today: "Dzisiaj", Yesterday: "Wczoraj", Tomorrow: "Jutro",
		Months: [12]string{
			"stycznia|styczeń", "lutego|luty", "marca|marzec", "kwietnia|kwiecień",
			"maja|maj", "czerwca|czerwiec", "lipca|lipiec", "sierpnia|sierpień",
			"września|wrzesień", "października|październik", "listopada|listopad", "grudnia|grudzień",
		},
		DayMonth: "{day} {month}",
		DayHint:  "DD", MonthHint: "MM", YearHint: "RRRR", TimeHint: "GG:MM",
	}
	portuguese = Words{
		Today: "Hoje", Yesterday: "Ontem", Tomorrow: "Amanhã",
		Months: [12]string{
			"janeiro", "fevereiro", "março", "abril", "maio", "junho",
			"julho", "agosto", "setembro", "outubro", "novembro", "dezembro",
		},
		DayMonth: "{day} de {month}",
		DayHint:  "DD", MonthHint: "MM", YearHint: "AAAA", TimeHint: "HH:MM",
	}
	russian = Words{
		Today: "Сегодня", Yesterday: "Вчера", Tomorrow: "Завтра",
		Months: [12]string{
			"января|январь", "февраля|февраль", "марта|март", "апреля|апрель",
			"мая|май", "июня|июнь", "июля|июль", "августа|август",
			"сентября|сентябрь", "октября|октябрь", "ноября|ноябрь", "декабря|декабрь",
		},
		DayMonth: "{day} {month}",
		DayHint:  "ДД", MonthHint: "ММ", YearHint: "ГГГГ", TimeHint: "ЧЧ:ММ",
	}
	japanese = Words{
		Today: "今日", Yesterday: "昨日", Tomorrow: "明日",
		Months: [12]string{
			"1月", "2月", "3月", "4月", "5月", "6月",
			"7月", "8月", "9月", "10月", "11月", "12月",
		},
		DayMonth: "{month}{day}日",
		DayHint:  "日", MonthHint: "月", YearHint: "年", TimeHint: "時:分",
	}
	chinese = Words{
		Today: "今天", Yesterday: "昨天", Tomorrow: "明天",
		Months: [12]string{
			"1月", "2月", "3月", "4月", "5月", "6月",
			"7月", "8月", "9月", "10月", "11月", "12月",
		},
		DayMonth: "{month}{day}日",
		DayHint:  "日", MonthHint: "月", YearHint: "年", TimeHint: "HH:MM",
	}
	arabic = Words{
		Today: "اليوم", Yesterday: "أمس", Tomorrow: "غدًا",
		Months: [12]string{
			"يناير|كانون الثاني", "فبراير|شباط", "مارس|آذار",
			"أبريل|نيسان", "مايو|أيار", "يونيو|حزيران",
			"يوليو|تموز", "أغسطس|آب", "سبتمبر|أيلول",
			"أكتوبر|تشرين الأول", "نوفمبر|تشرين الثاني", "ديسمبر|كانون الأول",
		},
		DayMonth: "{day} {month}",
		DayHint:  "يوم", MonthHint: "شهر", YearHint: "سنة", TimeHint: "ساعة:دقيقة",
	}
	levantine = Words{
		Today: "اليوم", Yesterday: "أمس", Tomorrow: "غدًا",
		Months: [12]string{
			"كانون الثاني|يناير", "شباط|فبراير", "آذار|مارس",
			"نيسان|أبريل", "أيار|مايو", "حزيران|يونيو",
			"تموز|يوليو", "آب|أغسطس", "أيلول|سبتمبر",
			"تشرين الأول|أكتوبر", "تشرين الثاني|نوفمبر", "كانون الأول|ديسمبر",
		},
		DayMonth: "{day} {month}",
		DayHint:  "يوم", MonthHint: "شهر", YearHint: "سنة", TimeHint: "ساعة:دقيقة",
	}
)
