<corpus lang="en">
<lexelt item="bank.n">
<instance id="bank.1">
<answer instance="bank.1" senseid="land"/>
<context>we moored by the muddy <head>bank</head> of the river</context>
</instance>
<instance id="bank.2">
<answer instance="bank.2" senseid="land"/>
<context>reeds grow along the river <head>bank</head> every spring</context>
</instance>
<instance id="bank.3">
<answer instance="bank.3" senseid="land"/>
<context>the otter slid down the steep <head>bank</head> into the water</context>
</instance>
<instance id="bank.4">
<answer instance="bank.4" senseid="land"/>
<context>willows shade the <head>bank</head> of the stream</context>
</instance>
<instance id="bank.5">
<answer instance="bank.5" senseid="land"/>
<context>the flood covered the grassy <head>bank</head> near the river</context>
</instance>
<instance id="bank.6">
<answer instance="bank.6" senseid="money"/>
<context>she asked the <head>bank</head> for a loan</context>
</instance>
<instance id="bank.7">
<answer instance="bank.7" senseid="money"/>
<context>the <head>bank</head> raised the fee on my account</context>
</instance>
<instance id="bank.8">
<answer instance="bank.8" senseid="money"/>
<context>he paid the cheque into the <head>bank</head> on Monday</context>
</instance>
<instance id="bank.9">
<answer instance="bank.9" senseid="money"/>
<context>the <head>bank</head> refused the loan for a boat</context>
</instance>
<instance id="bank.10">
<answer instance="bank.10" senseid="money"/>
<context>my savings sit in a <head>bank</head> account</context>
</instance>
</lexelt>
</corpus>
