@import dev.rowpact.html.internal.*
@param RuleWords rule
@for(Figure label : rule.labels().items())
<span class="tag">${label.name()}: ${label.value()}</span>
@endfor
@template.parts.leftOut(rule.labels(), "label")
@for(String note : rule.notes())
@template.parts.markdown(note)
@endfor
