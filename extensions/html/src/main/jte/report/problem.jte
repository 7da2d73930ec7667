@import dev.rowpact.html.internal.*
@param ReportView view
@param Problem problem
!{RuleView rule = problem.rule();}
<div class="problem" data-column="${rule.keys().columns()}" data-rule="${rule.keys().rules()}">
<div class="amount"><b>${Numbers.whole(rule.failed())}</b>
@if(problem.ofRows())
<span class="quiet">${Numbers.share(rule.failed(), rule.checked())} of checked</span>
@endif
@template.parts.badge(rule.status())
</div>
<div>
<h3>${rule.column()} <span>${rule.words().demand()}</span></h3>
@if(problem.example() != null)
<p class="example"><span class="quiet">${problem.example().place()}:</span> ${problem.example().message()}</p>
@elseif(rule.observed() != null)
<p class="example">Observed: <code>${rule.observed()}</code></p>
@endif
@if(problem.hidden())
<p class="values">Values are <i class="void">hidden</i></p>
@elseif(!problem.values().isEmpty())
<p class="values">
@for(Problem.BadValue value : problem.values())
<span>@template.parts.value(value.text(), false)@if(problem.isCounted())<small>×${Numbers.whole(value.count())}</small>@endif</span>
@endfor
@if(problem.isCounted() && problem.among() < rule.failed())
<small>among the first ${Numbers.whole(problem.among())}</small>
@endif
</p>
@endif
</div>
<div class="remedy">
<p><b>Where</b> ${problem.where()}@if(problem.ofRows() && problem.example() != null) · <a href="#${view.id()}-violations" data-pick="${rule.keys().rules()}" aria-label="List the violations of ${rule.words().id()}">list</a>@endif</p>
<p><b>Next</b> ${problem.advice()}</p>
@for(String note : rule.words().notes())
@template.parts.markdown(note)
@endfor
</div>
</div>
