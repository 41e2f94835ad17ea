package main

import (
	"time"

	"dimchain/calc"
)

func bearingUnit(housing, expansion string, verdict calc.Verdict) sheet {
	return sheet{
		name: "Корпус " + housing, title: "Осевой зазор вала, корпус " + housing,
		settings: invented("Опора вентилятора", "На двух листах одна цепь с разным материалом корпуса: при 20 °C обе годны.") + `
			Диапазон рабочих температур, °C | -40…+110
			Интервал времени, ч | 15000
			Коэффициент запаса | 1.05`,
		table: `
			Звено | Наименование         | Размер, мм      | Тип звена     | ТКЛР, 10⁻⁶/°C     | Временной коэффициент, мм/ч
			А0    | Осевой зазор         | 0,15^{+0,4}     | замыкающее
			А1    | Корпус между упорами | 160^{+0,1}      | увеличивающее | ` + expansion + ` | 0
			А2    | Подшипник левый      | 21_{-0,12}      | уменьшающее   | 11,5 ± 0,5        | -0,0000008 ± 0,0000002
			А3    | Вал между буртами    | 117,85_{-0,054} | уменьшающее   | 12 ± 0,5          | 0
			А4    | Подшипник правый     | 21_{-0,12}      | уменьшающее   | 11,5 ± 0,5        | -0,0000008 ± 0,0000002`,
		verdict: verdict,
	}
}

// checks holds chains whose sizes are all known.
var checks = []book{
	{"gear-end-play.xlsx", []sheet{{
		name: "Зазор", title: "Торцовый зазор паразитной шестерни",
		settings: invented("Коробка подач", "Простейшая цепь; размеры заданы полями допусков, как на чертеже."),
		table: `
			Звено | Наименование         | Размер, мм      | Тип звена
			А0    | Торцовый зазор       | 0^{+0,4}_{+0,1} | замыкающее
			А1    | Проём корпуса        | 48H10           | увеличивающее
			А2    | Ступица шестерни     | 42b9            | уменьшающее
			А3    | Шайба упорная левая  | 3js9            | уменьшающее
			А4    | Шайба упорная правая | 3js9            | уменьшающее`,
		verdict: calc.Pass,
	}}},

	{"service-conditions.xlsx", []sheet{
		bearingUnit("из алюминия", "23 ± 1", calc.Fail),
		bearingUnit("из чугуна", "10,5 ± 0,5", calc.Pass),
	}},

	{"mixed-laws.xlsx", []sheet{{
		name: "Valve lever", title: "Clearance at the valve stem",
		settings: `
			Product | Lever valve
			Comment | A teaching example with invented figures. The requirement is one-sided, and the reject rate is too small for Monte Carlo to see.
			Min | 0.22`,
		table: `
			Link | Description           | Nominal, mm | Upper, mm | Lower, mm | Sensitivity | Distribution
			L1   | Body depth            | 46          | 0.10      | -0.10     | 1           | uniform
			L2   | Stem length           | 28          | 0.04      | -0.08     | -1          | triangular
			L3   | Cam lift, through 2:1 | 6.5         | 0.03      | -0.03     | -2          | uniform
			L4   | Seat insert           | 4.5         | 0.05      | -0.05     | -1          | normal
			L5   | Cam run-out           | 0           | 0.03      | 0         | -2          | Rayleigh`,
		verdict: calc.PassProbabilistic,
	}}},

	{"measured-parts.xlsx", []sheet{{
		name: "Цепь", title: "Зазор поршневого кольца в канавке",
		settings: invented("Компрессор", "По чертежу цепь годна, но настройка размера А1 уходит к верхней границе."),
		table: `
			Звено | Наименование   | Размер, мм         | Тип звена
			А0    | Торцовый зазор | 0^{+0,09}_{+0,03}  | замыкающее
			А1    | Ширина канавки | 4^{+0,05}_{+0,02}  | увеличивающее
			А2    | Высота кольца  | 4^{-0,01}_{-0,035} | уменьшающее`,
		verdict: calc.Pass,
	}, measurements(1, time.August, 5,
		process{link: "А1", mean: 4.034, sigma: 0.0032, drift: 0.009},
		process{link: "А2", mean: 3.978, sigma: 0.0028},
	)}},

	// The total takes upper from upper and lower from lower: the deviations of the decreasing links
	// are not swapped. The right result is 1 +0.79/−0.05.
	{"old-table.xlsx", []sheet{{
		name: "Лист1", title: "Расчёт размерной цепи промежуточного вала",
		settings: invented("Лебёдка", "Таблица старого образца с ошибкой в итоге: её находит команда convert."),
		table: `
			№ п/п | Обозначение | Наименование детали | Ном. размер | Верх. откл. | Нижн. откл. | Ув./ум.
			1     | Б1          | Корпус              | 140         | 0.40        | 0           | ув.
			2     | Б2          | Прокладка           | 1           | 0.05        | -0.05       | ув.
			3     | Б3          | Втулка              | 30          | 0           | -0.08       | ум.
			4     | Б4          | Блок шестерён       | 85          | 0           | -0.14       | ум.
			5     | Б5          | Подшипник           | 25          | 0           | -0.12       | ум.
			      | Итого       |                     | 1           | 0.45        | 0.29`,
		verdict: calc.Unchecked, warnings: []string{"stated-mismatch"},
	}}},
}
