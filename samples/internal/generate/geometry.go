package main

import "dimchain/calc"

// geometry holds chains that are not a plain sum.
var geometry = []book{
	{"formula.xlsx", []sheet{{
		name: "Межосевое расстояние", title: "Межосевое расстояние по координатам расточек",
		settings: invented("Корпус редуктора", "Замыкающее звено задано формулой.") +
			"Формула | √((X2 − X1)² + (Y2 − Y1)²)",
		table: `
			Звено | Наименование                | Размер, мм
			L0    | Межосевое расстояние        | 100 ±0,05
			X1    | Ведущий вал, по горизонтали | 45 ±0,02
			Y1    | Ведущий вал, по вертикали   | 50 ±0,02
			X2    | Ведомый вал, по горизонтали | 125 ±0,02
			Y2    | Ведомый вал, по вертикали   | 110 ±0,02`,
		verdict: calc.PassProbabilistic,
	}, {
		name: "Конус", title: "Угол конуса по двум диаметрам",
		settings: invented("Оправка", "Формула даёт угол, поэтому результат и требование заданы в градусах.") + `
			Формула | 2·arctg((D − d)/(2·L))
			Минимум | 11.35
			Максимум | 11.5`,
		table: `
			Звено | Наименование               | Размер, мм
			D     | Больший диаметр            | 40_{-0,025}
			d     | Меньший диаметр            | 28_{-0,021}
			L     | Расстояние между сечениями | 60 ±0,1`,
		verdict: calc.Pass,
	}, {
		name: "Рычаг", title: "Вылет рычага",
		settings: invented("Рычаг упора", "Наибольший вылет получается внутри поля допуска угла, а не на его границе.") +
			"Формула | R·cos α + h",
		table: `
			Звено | Наименование  | Размер
			H0    | Вылет упора   | 132 ±0,25
			R     | Плечо рычага  | 120 ±0,1
			α     | Наклон рычага | 0° ±2°
			h     | Высота упора  | 12 ±0,05`,
		verdict: calc.Pass,
	}}},

	{"planar.xlsx", []sheet{{
		name: "Кронштейн", title: "Вылет оси ролика",
		settings: invented("Кронштейн натяжителя", "Угол каждого звена отсчитан от направления замыкающего."),
		table: `
			Звено | Наименование    | Размер, мм | Угол      | Тип звена
			А0    | Вылет оси       | 130 ±0,6   |           | замыкающее
			А1    | Основание       | 80 ±0,1    | 0°        | увеличивающее
			А2    | Наклонное плечо | 70 ±0,1    | 60° ±15′  | увеличивающее
			А3    | Консоль         | 30 ±0,05   | -60° ±10′ | увеличивающее`,
		verdict: calc.Pass,
	}}},

	{"assembly-shift.xlsx", []sheet{{
		name: "Sensor bracket", title: "Air gap between sensor and target wheel",
		settings: `
			Product | Speed sensor bracket
			Comment | A teaching example with invented figures. Link A3 is a screw in a clearance hole, which lets the bracket shift either way.`,
		table: `
			Link | Description                 | Size, mm     | Direction
			A0   | Air gap                     | 1.2 ±0.35    | closing
			A1   | Shaft axis to tapped hole   | 78 ±0.1      | increasing
			A2   | Bracket hole to sensor face | 26.8 ±0.1    | decreasing
			A3   | Screw in the bracket hole   | Ø5.2H12/5h11 | increasing
			A4   | Target wheel radius         | 50 ±0.05     | decreasing`,
		verdict: calc.PassProbabilistic,
	}}},
}
