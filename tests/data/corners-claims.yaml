# Claims about corners.yaml. Each false one says why it fails.
certcheck: 1
claims:
  - {name: all after a bound name must match, kind: trace, calculus: corners,
     from: '(lam a (pair a 1))', steps: [{rule: name}], to: 'unit', expect: no-redex}
  - {name: a rule needs its whole context, kind: trace, calculus: corners,
     from: '(pair 1 2)', steps: [{rule: deep}], to: 'y1', expect: no-redex}
  - {name: a plug needs its whole context, kind: trace, calculus: corners,
     from: '(try "hole" (pair 1 2) 1)', steps: [{rule: hole}], to: '1', expect: no-redex}
  - {name: a step deep down may change nothing, kind: trace, calculus: corners,
     from: &loop (lam a (app y1 y1)), steps: [{to: *loop}], to: *loop}
  - {name: only numerals compare 1, kind: trace, calculus: corners,
     from: '(try "less" a 1)', steps: [{rule: less}], to: 'unit', expect: undefined}
  - {name: only numerals add 1, kind: trace, calculus: corners,
     from: '(try "sum" a 1)', steps: [{rule: sum}], to: '1', expect: undefined}
  - {name: only numerals compare 2, kind: trace, calculus: corners,
     from: '(try "less" 1 a)', steps: [{rule: less}], to: 'unit', expect: undefined}
  - {name: only numerals add 2, kind: trace, calculus: corners,
     from: '(try "sum" 1 a)', steps: [{rule: sum}], to: '1', expect: undefined}
  - {name: division, kind: trace, calculus: corners,
     from: '(try "divide" 7 2)', steps: [{rule: divide}], to: '(pair 3 1)'}
  - {name: division by zero, kind: trace, calculus: corners,
     from: '(try "divide" 7 0)', steps: [{rule: divide}], to: 'unit', expect: undefined}
  - {name: a function on each element, kind: trace, calculus: corners,
     from: '(try "each" 0 (tuple 1 2))', steps: [{rule: each}], to: '(tuple (pair 0 1) (pair 0 2) 0)'}
  - {name: a variable that is not the last, kind: trace, calculus: corners,
     from: '(try "absent" a (app a b))', steps: [{rule: absent}], to: 'unit', expect: no-redex}
  - {name: an absent variable, kind: trace, calculus: corners,
     from: '(try "absent" a b)', steps: [{rule: absent}], to: 'unit'}
  - {name: a fresh variable is no constant, kind: trace, calculus: corners,
     from: '(try "fresh" y2 1)', steps: [{rule: fresh}], to: 'y3'}
  - {name: every step is a premise's, kind: trace, calculus: corners,
     from: '(try "step" (app unit (pair 1 2)) 0)', steps: [{rule: step, to: 2}], to: 2}
  - {name: a later premise outlives a choice, kind: trace, calculus: corners,
     from: '(try "retry" (pair 1 2) 2)', steps: [{rule: retry}], to: '2'}
  - {name: and is still tested, kind: trace, calculus: corners,
     from: '(try "retry" (pair 1 2) 3)', steps: [{rule: retry}], to: '2', expect: no-redex}
  - {name: a judgment gives its first term, kind: trace, calculus: corners,
     from: '(try "make" 1 1)', steps: [{rule: make}], to: '(pair unit unit)'}
  - {name: a binder is taken apart, kind: trace, calculus: corners,
     from: '(try "open" (lam a unit) 1)', steps: [{rule: open}], to: 'unit'}
  - {name: but no other term, kind: trace, calculus: corners,
     from: '(try "open" (app unit unit) 1)', steps: [{rule: open}], to: 'unit', expect: no-redex}
  - {name: nor another body, kind: trace, calculus: corners,
     from: '(try "open" (lam a 1) 1)', steps: [{rule: open}], to: 'unit', expect: no-redex}
  - {name: a binder opens with a name, kind: trace, calculus: corners,
     from: '(try "reopen" (lam a (lam b b)) 1)', steps: [{rule: reopen}], to: 'unit'}
  - {name: unless that is free in it, kind: trace, calculus: corners,
     from: '(try "reopen" (lam a (lam b a)) 1)', steps: [{rule: reopen}], to: 'unit', expect: no-redex}
  - {name: a binder is built, kind: trace, calculus: corners,
     from: '(try "close" (lam a 1) 1)', steps: [{rule: close}], to: '(lam a (let b 1 unit))'}
  - {name: unless its name is outside its scope, kind: trace, calculus: corners,
     from: '(try "close" (lam a a) 1)', steps: [{rule: close}], to: 'unit', expect: no-redex}
  - {name: an output leaves a binder, kind: trace, calculus: corners,
     from: '(try "strip" (lam a 1) 2)', steps: [{rule: strip}], to: '(pair 1 2)'}
  - {name: unless it has its variable, kind: trace, calculus: corners,
     from: '(try "strip" (lam a (app a a)) 2)', steps: [{rule: strip}], to: 'unit', expect: no-redex}
  - {name: a built term is in its class, kind: trace, calculus: corners,
     from: '(try "value" 1 unit)', steps: [{rule: value}], to: '(pair 1 unit)'}
  - {name: by any production, kind: trace, calculus: corners,
     from: '(try "value" a b)', steps: [{rule: value}], to: '(pair a b)'}
  - {name: or the rule does not apply, kind: trace, calculus: corners,
     from: '(try "value" unit 1)', steps: [{rule: value}], to: 'unit', expect: no-redex}
  - {name: a premise replaces a free variable, kind: trace, calculus: corners,
     from: '(try "free" (pair a (app a b)) 1)', steps: [{rule: free}], to: '(app 1 b)'}
  - {name: or a bound one, kind: trace, calculus: corners,
     from: '(try "bound" (lam a (app a b)) 1)', steps: [{rule: bound}], to: '(app 1 b)'}
  - {name: a derivation names its rule, kind: derivation, calculus: corners, judgment: either,
     of: [(pair 1 2), 1], by: Left}
  - {name: and no other is tried, kind: derivation, calculus: corners, judgment: either,
     of: [(pair 1 2), 1], by: (Deeper Left), expect: no-derivation}
  - {name: an assumed name, kind: derivation, calculus: corners, judgment: scoped,
     of: [(let a 1 a)]}
  - {name: a name that is not assumed, kind: derivation, calculus: corners, judgment: scoped,
     of: [(lam a a)], expect: no-derivation}
  - {name: nor is it by another's assumption, kind: derivation, calculus: corners, judgment: scoped,
     of: [(let a 1 (lam b b))], expect: no-derivation}
  - {name: a body without its name, kind: derivation, calculus: corners, judgment: closed,
     of: [(lam a 1)]}
  - {name: a name does not leave its scope, kind: derivation, calculus: corners, judgment: closed,
     of: [(lam a a)], expect: no-derivation}
  - {name: nor inside a term, kind: derivation, calculus: corners, judgment: closed,
     of: [(lam a (app a a))], expect: no-derivation}
  - {name: nor through another unknown, kind: derivation, calculus: corners, judgment: closed,
     of: [(let a unit a)], expect: no-derivation}
  - {name: two names differ, kind: derivation, calculus: corners, judgment: apart,
     of: [(lam a (app a a)), (lam a (app a a))], expect: no-derivation}
  - {name: one name is itself, kind: derivation, calculus: corners, judgment: agree,
     of: [(lam a (app a a)), (lam b (app b b))]}
  - {name: there is some variable, kind: derivation, calculus: corners, judgment: some,
     of: [1]}
  - {name: there is some numeral, kind: derivation, calculus: corners, judgment: some,
     of: [2]}
  - {name: there is some string, kind: derivation, calculus: corners, judgment: some,
     of: [3]}
  - {name: a conclusion splits a sequence, kind: derivation, calculus: corners, judgment: last,
     of: [(tuple 1 2), 2]}
  - {name: at its end only, kind: derivation, calculus: corners, judgment: last,
     of: [(tuple 1 2), 1], expect: no-derivation}
  - {name: a premise maps a function, kind: derivation, calculus: corners, judgment: mapped,
     of: [(pair 0 (tuple 1)), (tuple (pair 0 1))]}
  - {name: a rule replaces its own variable, kind: derivation, calculus: corners, judgment: renamed,
     of: [(pair a (app a b)), (app unit b)]}
  - {name: a sequence must end as its production says, kind: trace, calculus: corners,
     from: (ends unit), steps: [], to: (ends unit), expect: ill-formed}
  - {name: zeros are part of a name, kind: trace, calculus: corners, from: 0a, steps: [], to: a, expect: wrong-result}
  - {name: one subterm under two classes, kind: trace, calculus: two-classes,
     from: (app (lam x (app x x)) (mu a (app a a))), steps: [], to: z, expect: ill-formed}
  - {name: an ill-formed end, kind: trace, calculus: two-classes,
     from: z, steps: [], to: (mu a (app a a)), expect: ill-formed}
  - {name: an ill-formed step, kind: trace, calculus: two-classes,
     from: z, steps: [{to: (mu a (app a a))}], to: z, expect: ill-formed}
  - {name: later steps are read for their form alone, kind: trace, calculus: two-classes,
     from: z, steps: [{at: []}, {at: []}, {to: z}], to: z, expect: no-redex}
  - {name: an ill-formed first term, kind: derivation, calculus: two-classes, judgment: both,
     of: [(mu a (app a a)), z], expect: ill-formed}
  - {name: an ill-formed row, kind: translation, translation: call,
     rows: [{from: (mu a (app a a)), to: (lam x x)}], expect: ill-formed}
  - {name: an ill-formed argument, kind: translation, translation: call, with: {M2: (mu a (app a a))},
     rows: [{from: z, to: (lam x x)}], expect: ill-formed}
  - {name: an ill-formed value, kind: commutation, translation: call,
     term: z, variable: x, value: (mu a (app a a)), expect: ill-formed}
  - {name: an ill-formed term of a residual, kind: residual, strategy: call,
     term: (mu a (app a a)), type: z, residual: (lam x x), expect: ill-formed}
  - {name: an ill-formed type of a residual, kind: residual, strategy: call,
     term: z, type: (mu a (app a a)), residual: (lam x x), expect: ill-formed}
  - {name: an ill-formed residual of a residual, kind: residual, strategy: call,
     term: z, type: z, residual: (mu a (app a a)), expect: ill-formed}
  - {name: each translation has its arguments, kind: translation, translation: [pair-with, forget],
     with: {N: y1, V: 2}, rows: [{from: 1, to: unit}]}
  - {name: unit, kind: graph, calculus: corners, nodes: {u: unit}, edges: []}
  - {name: not verified, kind: graph, calculus: corners, nodes: {u: unit}, edges: [{from: u, to: u}], expect: no-redex}
  - {name: an argument outside its class, kind: simulation, source: unit, target: unit,
     translation: forget, with: {V: unit}, expect: ill-formed}
  - {name: a connection needs its graphs, kind: galois, source: not verified, target: unit,
     forward: {translation: forget}, backward: {translation: forget}, expect: depends}
  - {name: a bound variable has its binder's class, kind: trace, calculus: mixed-classes,
     from: '(mu a (app (lam x x) a))', steps: [{rule: beta}], to: '(mu a a)', expect: no-redex}
  - {name: and loses it in another calculus, kind: translation, translation: unmix,
     rows: [{from: (lam x (app x (lam y y))), to: (lam x (app x (lam y y)))}]}
  - {name: an annotation, kind: typing, calculus: church,
     term: (lam f (-> int c) (app f 1)), type: (-> (-> int c) c)}
  - {name: is the type, kind: typing, calculus: church,
     term: (lam x int x), type: (-> bool bool), expect: ill-typed}
  - {name: a symbol in it is rigid, kind: typing, calculus: church,
     term: (lam x c x), type: (-> int int), expect: ill-typed}
  - {name: it must be a type, kind: typing, calculus: church,
     term: (lam x (list int) 1), type: (-> int int), expect: ill-typed}
  - {name: with all its arguments, kind: typing, calculus: church,
     term: (lam x (box int) 1), type: (-> (box int int) int), expect: ill-typed}
  - {name: a variable spells a type, kind: typing, calculus: church,
     term: (named c 1), type: int, expect: ill-typed}
  - {name: a class that shares only a name does not, kind: typing, calculus: church,
     term: (tagged true 1), type: int}
  - {name: by-dots keeps the other rules, kind: typing, calculus: church-by-dots,
     term: (lam x int true), type: (-> int bool)}
  - {name: by-dots replaces the rule for a subject, kind: typing, calculus: church-by-dots,
     term: 1, type: int, expect: ill-typed}
  - {name: restated keeps the other rules, kind: typing, calculus: church-restated,
     term: (lam x int true), type: (-> int bool)}
  - {name: restated replaces the rule for a subject, kind: typing, calculus: church-restated,
     term: 1, type: int, expect: ill-typed}
  - {name: another judgment voids the rules, kind: typing, calculus: church-rejudged,
     term: 1, type: bool}
  - {name: all of them, kind: typing, calculus: church-rejudged,
     term: true, type: bool, expect: ill-typed}
  - {name: a condition on a premise's term, kind: trace, calculus: corners,
     from: '(try "unused" (lam a a) 1)', steps: [{rule: unused}], to: unit, expect: no-redex}
  - {name: that holds, kind: trace, calculus: corners,
     from: '(try "unused" (lam a 1) 1)', steps: [{rule: unused}], to: unit}
  - {name: a name that only a substitution has, kind: trace, calculus: corners,
     from: '(try "inside" 1 2)', steps: [{rule: inside}], to: (pair 2 2)}
  - {name: a sequence beside an output, kind: trace, calculus: corners,
     from: '(try "keep" 1 (tuple 2))', steps: [{rule: keep}], to: (tuple 1 2)}
  - {name: a split is no step of a derivation, kind: derivation, calculus: corners, judgment: last,
     of: [(tuple 1 2), 2], by: Last}
  - {name: a type of the narrower class, kind: typing, calculus: equality,
     term: (eq a), env: {a: (list (-> int int))}}
  - {name: a type outside it, kind: typing, calculus: equality,
     term: (eq a), env: {a: (-> int int)}, expect: ill-typed}
  - {name: by each of its productions, kind: typing, calculus: equality,
     term: (eq a), env: {a: (list (-> int (list int)))}}
  - {name: two terms and a type, kind: derivation, calculus: equality, judgment: alike,
     of: [a, (eq a), int], env: {a: int}}
  - {name: of which one has another, kind: derivation, calculus: equality, judgment: alike,
     of: [a, (eq a), (list int)], env: {a: (list int)}, expect: no-derivation}
  - {name: a body is found, kind: trace, calculus: corners,
     from: '(try "unpair" (lam a (pair 1 unit)) 1)', steps: [{rule: unpair}], to: unit}
  - {name: in no other term, kind: trace, calculus: corners,
     from: '(try "unpair" (app (pair 1 unit) 1) 1)', steps: [{rule: unpair}], to: unit, expect: no-redex}
  - {name: and of no other shape, kind: trace, calculus: corners,
     from: '(try "unpair" (lam a (pair 1 1)) 1)', steps: [{rule: unpair}], to: unit, expect: no-redex}
  - {name: an output and no input, kind: trace, calculus: corners,
     from: '(try "zero" unit unit)', steps: [{rule: zero}], to: (pair unit unit)}
  - {name: a later premise gives the variable, kind: trace, calculus: corners,
     from: '(try "later" (app a b) a)', steps: [{rule: later}], to: (app a b)}
  - {name: or the sequence, kind: trace, calculus: corners,
     from: '(try "backwards" (tuple 1 2) 1)', steps: [{rule: backwards}], to: (tuple 1 2)}
  - {name: the parts of a built term are in their classes, kind: trace, calculus: corners,
     from: '(try "sized" unit 1)', steps: [{rule: sized}], to: unit, expect: no-redex}
  - {name: a bound name is no rigid type, kind: typing, calculus: church,
     term: (tlam c (app (lam x (-> c c) 1) (lam y c y))), expect: ill-typed}
  - {name: a binder is no type, kind: typing, calculus: church,
     term: (lam x (all c int) 1), expect: ill-typed}
  - {name: with any arguments, kind: typing, calculus: church,
     term: (lam x (rec c int) 1), expect: ill-typed}
  - {name: the first class may hold variables, kind: trace, calculus: unusual,
     from: (lam b b), steps: [], to: (lam c c)}
  - {name: a class may be called any, kind: trace, calculus: unusual,
     from: (box b), steps: [{rule: unbox}], to: b, expect: no-redex}
  - {name: each class of variable has its production, kind: trace, calculus: namesakes,
     from: (mu k (wrap k)), steps: [{rule: wrap}], to: (mu k (box k))}
  - {name: a body reaches to the right, kind: trace, calculus: namesakes,
     from: y ⇒ f y, steps: [], to: (fun y (app f y))}
  - {name: a symbol is not of a narrower class, kind: typing, calculus: namesakes,
     term: (only f), env: {f: (-> c int)}, expect: ill-typed}
  - {name: a type may have a name's text, kind: typing, calculus: namesakes,
     term: (fun y y), type: (-> int int)}
