@import dev.rowpact.html.internal.*
@param Shortlist<RuleWords> rules
<ul class="demands">
@for(RuleWords rule : rules.items())
<li><span title="${rule.id()}">${rule.demand()}</span>
@if(rule.mostly() != null)
<span class="badge eased">in at least ${rule.mostly()}</span>
@endif
@if(rule.warns())
<span class="badge warn">Warning</span>
@endif
@template.parts.remarks(rule)
</li>
@endfor
</ul>
@template.parts.leftOut(rules, "rule")
