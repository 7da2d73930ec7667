@import dev.rowpact.html.internal.*
@param ContractView contract
@template.parts.page(title = "Contract: " + contract.name(), body = @`
@template.parts.contract(contract)
`)
