@import dev.rowpact.html.internal.*
@param ReportView view
!{var problems = view.problems().items(); int first = problems.size() <= 6 ? problems.size() : 5;}
<section id="${view.id()}-problems">
<h2>What to fix</h2>
<div class="card">
@for(Problem problem : problems.subList(0, first))
@template.report.problem(view, problem)
@endfor
@if(first < problems.size())
<details>
<summary>${Numbers.count(problems.size() - first, "more rule")} with violations</summary>
@for(Problem problem : problems.subList(first, problems.size()))
@template.report.problem(view, problem)
@endfor
</details>
@endif
</div>
@template.parts.leftOut(view.problems(), "violated rule")
</section>
