certcheck-calculus: 1
calculus: slc
about: the symmetric λ-calculus, with no strategy (Sakaue and Asai, section 2)

# p is a term that is no value, q a continuation that is no value, and h an evaluated function.
constants: [top]
syntax:
  state: [(cut c e), (cut3 c f e)]
  e: [v, p]
  v: [x, n, (clo f)]
  p: [(up f e)]
  c: [k, q]
  k: [y, top, (coclo f)]
  q: [(down c f)]
  f: [g, h, (fun-of e), (cofun-of c)]
  h: [(fun x e), (cofun y c), (match g e), (comatch g c)]
  x: [variable]
  y, u: [variable]
  g: [variable]
  n: [numeral]
binders:
  (fun x e): x in e
  (cofun y c): y in c
  (match g e): g in e
  (comatch g c): g in c

rules:
  begin: {in: root, from: e, to: (cut top e)}
  co-pop: {in: root, from: (cut c (up f e)), to: (cut3 c f e)}
  push: {in: root, from: (cut3 c f e), to: (cut (down c f) e)}
  exchange: {in: root, from: (cut3 c (fun-of e') e), to: (cut3 c (match g (up g e)) e')}
  beta: {in: root, from: (cut3 c (fun x e') e), to: (cut c (subst e' x e))}
  beta.match: {in: root, from: (cut3 c (match g e') (clo f)), to: (cut c (subst e' g f))}
  co-beta.match: {in: root, from: (cut3 (coclo f) (comatch g c') e), to: (cut (subst c' g f) e)}
  co-beta: {in: root, from: (cut3 c (cofun y c') e), to: (cut (subst c' y c) e)}
  co-exchange: {in: root, from: (cut3 c (cofun-of c') e), to: (cut3 c' (comatch g (down c g)) e)}
  co-push: {in: root, from: (cut3 c f e), to: (cut c (up f e))}
  pop: {in: root, from: (cut (down c f) e), to: (cut3 c f e)}
  end: {in: root, from: (cut top v), to: v}
final: [v]

# The paper's +T, −T and function types are all written T here: the subject's class says which.
types:
  constants: [int]
  syntax:
    t: [int, (-> t1 t2), (- t1 t2)]
  variables: t
  notation:
    (-> t1 t2): {as: t1 → t2, associates: right}
    (- t1 t2): t1 − t2
  ascii: {→: '->', −: '-'}
judgments:
  (has e t): 'e : t'
typing:
  # A variable of any of the three classes.
  TVar: {if: [(lookup x t)], then: (has x t)}
  TApp: {if: [(has f (-> t1 t2)), (has e t1)], then: (has (up f e) t2)}
  co-TApp: {if: [(has f (-> t1 t2)), (has c t2)], then: (has (down c f) t1)}
  TFun: {if: [(assume x t1 (has e t2))], then: (has (fun x e) (-> t1 t2))}
  co-TFun: {if: [(assume y t2 (has c t1))], then: (has (cofun y c) (-> t1 t2))}
  TMatch: {if: [(assume g (-> t1 t2) (has e t3))], then: (has (match g e) (-> (-> t1 t2) t3))}
  co-TMatch: {if: [(assume g (-> t1 t2) (has c t3))], then: (has (comatch g c) (-> t3 (- t1 t2)))}
  TFunClo: {if: [(has f (-> t1 t2))], then: (has (clo f) (-> t1 t2))}
  co-TFunClo: {if: [(has f (-> t1 t2))], then: (has (coclo f) (- t1 t2))}
  TCloFun: {if: [(has e (-> t1 t2))], then: (has (fun-of e) (-> t1 t2))}
  co-TCloFun: {if: [(has c (- t1 t2))], then: (has (cofun-of c) (-> t1 t2))}
  TInt: {then: (has n int)}
  co-TInt: {then: (has top int)}
  TProg1: {if: [(has c t), (has e t)], then: (has (cut c e) int)}
  TProg2: {if: [(has c t2), (has f (-> t1 t2)), (has e t1)], then: (has (cut3 c f e) int)}

notation:
  (cut c e): ⟨c | e⟩
  (cut3 c f e): ⟨c | f | e⟩
  (clo f): ⌈f⌉
  (coclo f): ⌊f⌋
  (up f e): {as: f ↑ e, associates: right}
  (down c f): {as: c ↓ f, associates: left}
  (fun x e): x ⇒ e
  (cofun y c): y ⇐ c
  (match g e): ⌈g⌉ ⇒ e
  (comatch g c): ⌊g⌋ ⇐ c
  (fun-of e): ⌜e⌝
  (cofun-of c): ⌞c⌟
  top: •
ascii:
  {⟨: '<', ⟩: '>', ↑: '^', ↓: '!', ⇒: '=>', ⇐: '<=', •: '*',
   ⌈: '[^', ⌉: '^]', ⌊: '[.', ⌋: '.]', ⌜: '{^', ⌝: '^}', ⌞: '{.', ⌟: '.}'}
---
certcheck-calculus: 1
calculus: slc-cbv
about: the symmetric λ-calculus by value, from right to left (section 3)
extends: slc
# The paper's table lists co-push, but its text and proposition 3.1 exclude it.
without: [co-push]

syntax:
  v: [..., (ctx c v)]
  k: [..., (coctx c v)]

rules:
  push: {in: root, from: (cut3 c f p), to: (cut (down c f) p)}
  context: {in: root, from: (cut (coctx c e) (clo f)), to: (cut3 c f e)}
  exchange: {in: root, from: (cut3 c (fun-of e) v), to: (cut (coctx c v) e)}
  beta: {in: root, from: (cut3 c (fun x e) v), to: (cut c (subst e x v))}
  co-beta.match: {in: root, from: (cut3 (coclo f) (comatch g c') v), to: (cut (subst c' g f) v)}
  co-beta: {in: root, from: (cut3 c (cofun y c') v), to: (cut (subst c' y c) v)}
  co-exchange: {in: root, from: (cut3 c (cofun-of c') v), to: (cut c' (ctx c v))}
  co-context: {in: root, from: (cut (coclo f) (ctx c e)), to: (cut3 c f e)}
  pop: {in: root, from: (cut (down c f) v), to: (cut3 c f v)}

typing:
  TContext: {if: [(has c t2), (has e t1)], then: (has (ctx c e) (- t1 t2))}
  co-TContext: {if: [(has c t2), (has e t1)], then: (has (coctx c e) (-> t1 t2))}

notation:
  (ctx c e): '[(⌊_⌋ ⇐ c ↓ _) ↑ e]'
  (coctx c e): '[c ↓ (⌈_⌉ ⇒ _ ↑ e)]'
---
certcheck-calculus: 1
calculus: slc-cbv-ltr
about: the symmetric λ-calculus by value, from left to right (section 3.2)
extends: slc-cbv

syntax:
  v: [x, n, (clo f), (ctx c e)]
  k: [y, top, (coclo f), (coctx c e)]

rules:
  push: {in: root, from: (cut3 c h p), to: (cut (down c h) p)}
  exchange: {in: root, from: (cut3 c (fun-of e') e), to: (cut (coctx c e) e')}
  co-exchange: {in: root, from: (cut3 c (cofun-of c') e), to: (cut c' (ctx c e))}
---
certcheck-calculus: 1
calculus: slc-cbn
about: the symmetric λ-calculus by name (section 5)
# It shares the contexts, their two rules and their typing with slc-cbv.
extends: slc-cbv
# The paper's table lists push, but its text and proposition 5.1 exclude it.
without: [push]

syntax:
  v: [x, n, (clo f), (ctx k e)]
  k: [y, top, (coclo f), (coctx k e)]

rules:
  co-pop: {in: root, from: (cut k (up f e)), to: (cut3 k f e)}
  exchange: {in: root, from: (cut3 k (fun-of e') e), to: (cut (coctx k e) e')}
  beta: {in: root, from: (cut3 k (fun x e') e), to: (cut k (subst e' x e))}
  beta.match: {in: root, from: (cut3 k (match g e') (clo f)), to: (cut k (subst e' g f))}
  co-beta.match: {in: root, from: (cut3 (coclo f) (comatch g c') e), to: (cut (subst c' g f) e)}
  co-beta: {in: root, from: (cut3 k (cofun y c) e), to: (cut (subst c y k) e)}
  co-exchange: {in: root, from: (cut3 k (cofun-of c) e), to: (cut c (ctx k e))}
  co-push: {in: root, from: (cut3 q f e), to: (cut q (up f e))}
  pop: {in: root, from: (cut (down c f) e), to: (cut3 c f e)}
