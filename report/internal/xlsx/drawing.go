package xlsx

import (
	"bytes"
	"image"
	_ "image/jpeg" // a logo is a JPEG
	_ "image/png"  // or a PNG

	"dimchain/report/internal/xlsx/chart"
	"dimchain/report/internal/xlsx/ooxml"
)

const (
	emuPerPixel           = 9525
	logoWidth, logoHeight = 200, 48
	logoMargin            = 3
)

type logo struct {
	format        string
	width, height float64
}

// readLogo fits a picture into the letterhead; nil if it is not a picture.
func readLogo(data []byte) *logo {
	if len(data) == 0 {
		return nil
	}
	config, format, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil || config.Width == 0 || config.Height == 0 {
		return nil
	}
	scale := min(logoWidth/float64(config.Width), logoHeight/float64(config.Height))
	return &logo{format, scale * float64(config.Width), scale * float64(config.Height)}
}

// writeDrawing stores the logo and charts of a sheet, and returns the name of the part that places them.
func (r *renderer) writeDrawing(p *page) (string, error) {
	part := r.parts.Add("xl/drawings/drawing", ".xml", officeType+"drawing+xml", "")
	var b ooxml.Buffer
	b.Raw(ooxml.Header, `<xdr:wsDr xmlns:xdr="`+ooxml.Drawing+`spreadsheetDrawing" xmlns:a="`+ooxml.Drawing+`main" xmlns:r="`+ooxml.Relationships+`">`)
	if p.logo != nil {
		if r.logoPart == "" {
			r.logoPart = r.parts.Add("xl/media/image", "."+p.logo.format, "image/"+p.logo.format, string(r.doc.Logo))
		}
		p.logo.write(&b, r.parts.Relate(part, "image", r.logoPart))
	}
	for i := range p.figures {
		f := &p.figures[i]
		if err := r.openStore(&r.data); err != nil {
			return "", err
		}
		frame := chart.Frame{Width: p.width(), Height: f.height}
		name := r.parts.Add("xl/charts/chart", ".xml", officeType+"drawingml.chart+xml", chart.Part(&f.Chart, frame, &r.data))
		b.Raw("<xdr:twoCellAnchor>")
		writeCorner(&b, "xdr:from", 0, 0, f.first-1, 0)
		// The far corner lies just inside the last cell: on its edge it would spill onto another page.
		lastColumn := p.slotWidth(slot{first: len(p.edges), last: len(p.edges)})
		writeCorner(&b, "xdr:to", len(p.edges)-1, int(lastColumn)-2, f.last-1, figureRow-2)
		b.Raw(`<xdr:graphicFrame macro=""><xdr:nvGraphicFramePr><xdr:cNvPr id="`).Int(i + 3).Raw(`" name="Chart `).Int(i + 1)
		b.Raw(`" descr="`).Text(ooxml.Clip(f.Caption, longestLiteral)).Raw(`"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>`)
		b.Raw(`<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm><a:graphic><a:graphicData uri="` + ooxml.Drawing + `chart">`)
		b.Raw(`<c:chart xmlns:c="`+ooxml.Drawing+`chart" r:id="`, r.parts.Relate(part, "chart", name), `"/>`)
		b.Raw(`</a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>`)
	}
	r.parts.Put(part, b.Raw("</xdr:wsDr>").String())
	return part, nil
}

// writeCorner takes a column and a row counted from 0, each with an offset in pixels.
func writeCorner(b *ooxml.Buffer, tag string, col, right, row, down int) {
	b.Raw("<", tag, "><xdr:col>").Int(col).Raw("</xdr:col><xdr:colOff>").Int(max(right, 0) * emuPerPixel).Raw("</xdr:colOff><xdr:row>")
	b.Int(row).Raw("</xdr:row><xdr:rowOff>").Int(down*emuPerPixel).Raw("</xdr:rowOff></", tag, ">")
}

func (l *logo) write(b *ooxml.Buffer, id string) {
	var size ooxml.Buffer
	size.Raw(` cx="`).Int(int(l.width * emuPerPixel)).Raw(`" cy="`).Int(int(l.height * emuPerPixel)).Raw(`"/>`)
	writeCorner(b.Raw("<xdr:oneCellAnchor>"), "xdr:from", 0, 0, 0, logoMargin)
	b.Raw("<xdr:ext", size.String(), `<xdr:pic><xdr:nvPicPr><xdr:cNvPr id="2" name="Logo"/><xdr:cNvPicPr><a:picLocks noChangeAspect="1"/>`,
		`</xdr:cNvPicPr></xdr:nvPicPr><xdr:blipFill><a:blip r:embed="`, id, `"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill>`,
		`<xdr:spPr><a:xfrm><a:off x="0" y="0"/><a:ext`, size.String(), `</a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></xdr:spPr>`,
		`</xdr:pic><xdr:clientData/></xdr:oneCellAnchor>`)
}
