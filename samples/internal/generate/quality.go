package main

import (
	"fmt"
	"time"

	"dimchain/calc"
)

var months = [...]time.Month{time.September, time.October, time.November}

// product is a workbook that is issued again every month.
type product struct {
	file, name, drawing, shop string
	chains                    []revised
	processes                 [len(months)][]process
}

// revised is a chain with one size, the %s of its table, that changes from month to month.
type revised struct {
	name, table string
	revisions   [len(months)]revision
}

type revision struct {
	size    string
	verdict calc.Verdict
}

func quality() []book {
	var all []book
	for n, p := range products {
		for m, month := range months {
			b := book{path: fmt.Sprintf("quality/%s-%d-%02d.xlsx", p.file, year, month)}
			for _, c := range p.chains {
				b.sheets = append(b.sheets, sheet{
					name: c.name, title: c.name, table: fmt.Sprintf(c.table, c.revisions[m].size), verdict: c.revisions[m].verdict,
					settings: invented(p.name, "Входит в месячный отчёт по качеству.") + fmt.Sprintf(
						"Обозначение чертежа | %s\nЦех | %s\nДата | %s", p.drawing, p.shop, workingDays(month)[15+n].Format(time.DateOnly)),
				})
			}
			b.sheets = append(b.sheets, measurements(uint64(10+n), month, 3, p.processes[m]...))
			all = append(all, b)
		}
	}
	return all
}

// In November one chain is fixed, one starts to fail and one has failed all along.
var products = []product{{
	file: "reducer", name: "Редуктор Р-160", drawing: "АБВГ.303121.001", shop: "Механосборочный цех",
	chains: []revised{{
		name: "Осевой зазор вала",
		table: `
			Звено | Наименование      | Размер, мм    | Тип звена
			А0    | Осевой зазор      | 0,2^{+0,45}   | замыкающее
			А1    | Корпус            | %s            | увеличивающее
			А2    | Подшипник левый   | 18_{-0,12}    | уменьшающее
			А3    | Вал между буртами | 87,8_{-0,087} | уменьшающее
			А4    | Подшипник правый  | 18_{-0,12}    | уменьшающее`,
		revisions: [...]revision{{"124^{+0,63}", calc.Fail}, {"124^{+0,4}", calc.Fail}, {"124^{+0,1}", calc.Pass}},
	}, {
		name: "Зазор стопорного кольца",
		table: `
			Звено | Наименование             | Размер, мм  | Тип звена
			Б0    | Зазор                    | 0^{+0,3}    | замыкающее
			Б1    | От бурта до края канавки | %s          | увеличивающее
			Б2    | Ступица колеса           | 40_{-0,1}   | уменьшающее
			Б3    | Кольцо стопорное         | 1,7_{-0,06} | уменьшающее`,
		revisions: [...]revision{{"41,7^{+0,1}", calc.Pass}, {"41,7^{+0,1}", calc.Pass}, {"41,7^{+0,1}", calc.Pass}},
	}},
	processes: [...][]process{
		{{"А3", 87.765, 0.014, 0}, {"Б2", 39.950, 0.010, 0}},
		{{"А3", 87.760, 0.012, 0}, {"Б2", 39.951, 0.010, 0}},
		{{"А3", 87.757, 0.009, 0}, {"Б2", 39.949, 0.010, 0}},
	},
}, {
	file: "pump", name: "Насос шестерённый НШ-12", drawing: "АБВГ.063384.002", shop: "Цех гидроаппаратуры",
	chains: []revised{{
		name: "Торцовый зазор шестерён",
		table: `
			Звено | Наименование    | Размер, мм         | Тип звена
			А0    | Торцовый зазор  | 0^{+0,11}_{+0,02}  | замыкающее
			А1    | Колодец корпуса | 62^{+0,05}_{+0,02} | увеличивающее
			А2    | Венец шестерни  | 22_{-0,021}        | уменьшающее
			А3    | Комплект втулок | %s                 | уменьшающее`,
		revisions: [...]revision{{"40_{-0,039}", calc.Pass}, {"40_{-0,05}", calc.PassProbabilistic}, {"40_{-0,1}", calc.Fail}},
	}, {
		name: "Сжатие уплотнения",
		table: `
			Звено | Наименование    | Размер, мм | Тип звена
			Б0    | Сжатие кольца   | 0,5 ±0,15  | замыкающее
			Б1    | Сечение кольца  | 2,5 ±0,1   | увеличивающее
			Б2    | Глубина канавки | %s         | уменьшающее`,
		revisions: [...]revision{{"2 ±0,125", calc.Fail}, {"2 ±0,05", calc.Pass}, {"2 ±0,05", calc.Pass}},
	}},
	processes: [...][]process{
		{{"А1", 62.035, 0.0033, 0}, {"А2", 21.990, 0.0024, 0}},
		{{"А1", 62.036, 0.0035, 0}, {"А2", 21.989, 0.0024, 0}},
		{{"А1", 62.036, 0.0042, 0.009}, {"А2", 21.990, 0.0025, 0}},
	},
}, {
	file: "relay", name: "Реле давления РД-4", drawing: "АБВГ.406423.003", shop: "Приборный цех",
	chains: []revised{{
		name: "Зазор контактов",
		table: `
			Звено | Наименование    | Размер, мм  | Тип звена
			А0    | Зазор контактов | 0,6 ±0,1    | замыкающее
			А1    | Глубина корпуса | 24 ±0,065   | увеличивающее
			А2    | Толкатель       | 15,4 ±0,035 | уменьшающее
			А3    | Колодка         | %s          | уменьшающее`,
		revisions: [...]revision{{"8 ±0,18", calc.Fail}, {"8 ±0,18", calc.Fail}, {"8 ±0,11", calc.Fail}},
	}, {
		name: "Поджатие пружины",
		table: `
			Звено | Наименование            | Размер, мм | Тип звена
			Б0    | Поджатие                | 4 ±0,5     | замыкающее
			Б1    | Свободная длина пружины | %s         | увеличивающее
			Б2    | Глубина гнезда          | 28 ±0,1    | уменьшающее
			Б3    | Тарелка                 | 2 ±0,05    | увеличивающее`,
		revisions: [...]revision{{"30 ±0,4", calc.PassProbabilistic}, {"30 ±0,4", calc.PassProbabilistic}, {"30 ±0,4", calc.PassProbabilistic}},
	}},
	processes: [...][]process{
		{{"А2", 15.403, 0.008, 0}, {"Б2", 28.01, 0.030, 0}},
		{{"А2", 15.401, 0.008, 0}, {"Б2", 28.00, 0.028, 0}},
		{{"А2", 15.400, 0.007, 0}, {"Б2", 28.00, 0.029, 0}},
	},
}}
