@import dev.rowpact.html.internal.*
@param ReportView view
!{Verdict verdict = view.verdict();}
<header>
<p class="eyebrow">Validation report</p>
<h1>${view.title()}</h1>
<p class="quiet">Checked against <b>${ReportView.contract(view.report())}</b>${view.folder().isEmpty() ? "" : " · in " + view.folder()}</p>
<div class="card">
<div class="verdict ${verdict.status().tone()}">
<strong>${verdict.status().label()}</strong>
<p>${verdict.sentence()}
@for(String caveat : verdict.caveats())
<span class="caveat">${caveat}</span>
@endfor
</p>
</div>
@template.parts.figures(verdict.totals(), "totals")
</div>
@template.parts.markdown(view.report().contractDescription())
@if(!view.notes().isEmpty())
<%-- These notes quote headers and file names, so they are not Markdown. --%>
<ul class="notes" aria-label="Notes">
@for(String note : view.notes().items())
<li>${note}</li>
@endfor
</ul>
@template.parts.leftOut(view.notes(), "note")
@endif
@if(view.lacks() != null)
<p class="left-out">${view.lacks()}</p>
@endif
</header>
