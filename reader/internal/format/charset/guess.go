package charset

import (
	"math"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

type candidate struct {
	name  string
	table *charmap.Charmap
	prior float64 // the logarithm of how often such files are met
}

var candidates = []candidate{
	{Windows1251, charmap.Windows1251, 0},
	{"cp866", charmap.CodePage866, -1.5},
	{"KOI8-R", charmap.KOI8R, -3},
	{"windows-1252", charmap.Windows1252, -1.5},
}

// likeliest picks the code page in which the text is most probable. The Russian code pages hold the
// same letters in different places, so the wrong one gives letters too: only their order tells.
func likeliest(data []byte) candidate {
	best, bestScore := candidates[0], math.Inf(-1)
	for _, c := range candidates {
		if score := c.prior + logLikelihood(data, c.table); score > bestScore {
			best, bestScore = c, score
		}
	}
	return best
}

// Logarithms of the chance of a character, on the scale of the letter pairs.
const (
	usual      = -2.5
	rare       = -8
	unlikely   = -12
	wrongCase  = -5 // a capital after a small letter
	mixedWord  = -5 // a Russian letter beside a Latin one
	loneLetter = -2
)

func logLikelihood(data []byte, table *charmap.Charmap) float64 {
	const enough = 20_000
	at := func(i int) rune {
		if i < 0 || i >= len(data) {
			return ' '
		}
		return table.DecodeByte(data[i])
	}
	score, seen := 0.0, 0
	for i := 0; i < len(data) && seen < enough; i++ {
		if data[i] >= utf8.RuneSelf {
			score += characterScore(at(i-1), at(i), at(i+1))
			seen++
		}
	}
	return score
}

func characterScore(before, r, after rune) float64 {
	switch {
	case letterIndex(r) != boundary:
		return russianScore(before, r, after)
	case strings.ContainsRune("±°µ№–—…×·Ø\u00A0│║", r) && !isLetter(before) && !isLetter(after):
		return usual
	case strings.ContainsRune("«“°µ", r) && !isLetter(before), strings.ContainsRune("»”", r) && !isLetter(after):
		return usual * 2
	case strings.ContainsRune("─═", r) && r == before && r == after:
		return usual / 4
	case isFrame(r) && (strings.ContainsRune("─═", before) || strings.ContainsRune("─═", after)):
		return usual * 2
	case unicode.Is(unicode.Latin, r) && (isASCIILetter(before) || isASCIILetter(after)):
		return usual * 2
	case unicode.Is(unicode.Cyrillic, r), strings.ContainsRune("\u00A0│║²³§–—’", r):
		return rare
	}
	return unlikely
}

// isLetter leaves out the Latin ones, which a sign may well touch.
func isLetter(r rune) bool { return r >= utf8.RuneSelf && unicode.IsLetter(r) }

func isFrame(r rune) bool { return '─' <= r && r <= '╬' }

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

func russianScore(before, r, after rune) float64 {
	if !unicode.IsLetter(before) && !unicode.IsLetter(after) {
		// Links are named by capitals, mostly from the head of the alphabet.
		if unicode.IsUpper(r) && r <= 'И' {
			return loneLetter
		} else if unicode.IsUpper(r) || !unicode.IsDigit(after) {
			return 2.5 * loneLetter
		}
		return 3.5 * loneLetter
	}
	pairs := letterPairs()
	score := pairs[letterIndex(before)][letterIndex(r)]
	if letterIndex(after) == boundary {
		score += pairs[letterIndex(r)][boundary]
	}
	if unicode.IsUpper(r) && unicode.IsLower(before) {
		score += wrongCase
	}
	if isASCIILetter(before) || isASCIILetter(after) {
		score += mixedWord
	}
	return score
}

// boundary is the index of everything but the 32 letters; ё counts as е.
const boundary = 32

func letterIndex(r rune) int {
	switch r = unicode.ToLower(r); {
	case r == 'ё':
		return 'е' - 'а'
	case 'а' <= r && r <= 'я':
		return int(r - 'а')
	}
	return boundary
}

// letterPairs is ln P(letter | the letter before) in the sample, with each row smoothed towards the
// letters' own frequencies: P(b|a) = (n(ab) + k·P(b)) / (n(a) + k).
var letterPairs = sync.OnceValue(func() *[boundary + 1][boundary + 1]float64 {
	const k = 15
	var pairs [boundary + 1][boundary + 1]float64
	var letters [boundary + 1]float64
	total, before := 0.0, boundary
	for _, r := range sample {
		if i := letterIndex(r); i != boundary || before != boundary {
			pairs[before][i]++
			letters[i]++
			total++
			before = i
		}
	}
	for a := range pairs {
		for b := range pairs[a] {
			pairs[a][b] = math.Log((pairs[a][b] + k*(letters[b]+1)/total) / (letters[a] + k))
		}
	}
	return &pairs
})

// sample is Russian as such files have it: the words of the trade, and some common prose.
const sample = `Расчёт размерной цепи. Звено, обозначение, наименование детали, номинальный размер, мм, мкм, верхнее
и нижнее отклонение, поле допуска, квалитет, тип звена, направление: увеличивающее, уменьшающее, замыкающее, ув, ум.
Наибольший и наименьший предел, передаточное отношение, коэффициент влияния, закон распределения: нормальный,
равномерный, треугольный. Изделие, чертёж, цех, разработал, проверил, утвердил, дата, лист, таблица, итого, примечание.
Вал, ось, втулка, корпус, крышка, кольцо, шайба, гайка, болт, винт, штифт, шпонка, паз, бурт, фланец, шестерня, зубчатое
колесо, подшипник, прокладка, пружина, поршень, шток, рычаг, муфта, ступица, гильза, плита, упор, щека, отверстие, зазор,
натяг, длина, ширина, высота, толщина, глубина, диаметр, радиус, угол, расстояние между осями, биение торца.
Материал: сталь, чугун, бронза, латунь, медь, алюминиевый сплав, титан. Диапазон рабочих температур, интервал времени,
вероятность, риск, запас, метод максимума и минимума, способ равных допусков, стоимость, измерение, значение, партия.
При сборке узла нужно обеспечить свободное вращение, поэтому технолог выбирает такие границы, чтобы даже худшее
сочетание не вызывало заклинивания. Если точность слишком высока для оборудования, то применяют пригонку, регулирование
или групповую взаимозаменяемость. Все исходные данные взяты из документации, а результаты приведены ниже; их следует
ещё раз сверить с объёмом выпуска, когда будет готов первый образец, который мы уже можем испытать в эксплуатации.`
