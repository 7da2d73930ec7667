@import dev.rowpact.html.internal.*
@import dev.rowpact.html.internal.site.*
@param ContractView contract
@param java.util.List<Tally> datasets
@template.parts.page(title = "Contract: " + contract.name(), body = @`
@template.site.trail(java.util.List.of(Link.HOME))
@template.parts.contract(contract)
<section id="datasets">
<h2>Datasets checked against it</h2>
@template.site.uses("Dataset", datasets)
</section>
`)
