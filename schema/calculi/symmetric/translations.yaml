# Section 4.3.
certcheck-calculus: 1
translations:
  lambda-c-to-slc:
    about: T⟦M⟧, a program with C as a state (section 4.3)
    from: lambda-c
    to: slc-cbv
    of: M
    is: (cut top (term M))
  lambda-c-to-slc.term:
    about: Te⟦M⟧ alone (section 4.3)
    from: lambda-c
    to: slc-cbv
    of: M
    is: (term M)
functions:
  term:
    takes: [lambda-c]
    gives: slc-cbv
    clauses:
      - (term x) = x
      - (term n) = n
      - (term (lam x M)) = (clo (fun x (term M)))
      - (term (app M N)) = (up (function M) (term N))
      - (term C) = (clo (function C))
  function:
    takes: [lambda-c]
    gives: slc-cbv
    clauses:
      - (function x) = (fun-of x)
      - (function n) = (fun-of n)
      - (function (lam x M)) = (fun x (term M))
      - (function (app M N)) = (fun-of (up (function M) (term N)))
      - (function C) = (cofun y (coctx top (clo (cofun u y))))
notation:
  (term M): Te⟦M⟧
  (function M): Tf⟦M⟧
---
# Section 6.3.
certcheck-calculus: 1
translations:
  lambda-mu-to-slc:
    about: T⟦M⟧, a λμ-program as a state (section 6.3)
    from: lambda-mu
    to: slc-cbn
    of: M
    is: (cut top (term M))
  lambda-mu-to-slc.term:
    about: Te⟦M⟧ alone (section 6.3)
    from: lambda-mu
    to: slc-cbn
    of: M
    is: (term M)
functions:
  term:
    takes: [lambda-mu]
    gives: slc-cbn
    clauses:
      - (term x) = x
      - (term n) = n
      - (term (lam x M)) = (clo (fun x (term M)))
      - (term (app M N)) = (up (function M) (term N))
      - (term (mu a M)) = (up (cofun y (coctx top (clo (cofun u y)))) (clo (fun a (term M))))
  function:
    takes: [lambda-mu]
    gives: slc-cbn
    clauses:
      - (function (lam x M)) = (fun x (term M))
      - (function M) = (fun-of (term M))
notation:
  (term M): Te⟦M⟧
  (function M): Tf⟦M⟧
---
# Section 5.2. Numerals and the initial continuation have no dual.
certcheck-calculus: 1
translations:
  slc-cbv-to-cbn:
    about: the duality, from by value to by name (section 5.2)
    from: slc-cbv
    to: slc-cbn
    of: any
    is: (dual any)
functions:
  dual:
    takes: [slc-cbv]
    gives: slc-cbn
    clauses:
      - (dual x) = x
      - (dual (cut c e)) = (cut (dual e) (dual c))
      - (dual (cut3 c f e)) = (cut3 (dual e) (dual f) (dual c))
      - (dual (up f e)) = (down (dual e) (dual f))
      - (dual (down c f)) = (up (dual f) (dual c))
      - (dual (clo f)) = (coclo (dual f))
      - (dual (coclo f)) = (clo (dual f))
      - (dual (ctx c e)) = (coctx (dual e) (dual c))
      - (dual (coctx c e)) = (ctx (dual e) (dual c))
      - (dual (fun x e)) = (cofun x (dual e))
      - (dual (cofun y c)) = (fun y (dual c))
      - (dual (fun-of e)) = (cofun-of (dual e))
      - (dual (cofun-of c)) = (fun-of (dual c))
      - (dual (match g e)) = (comatch g (dual e))
      - (dual (comatch g c)) = (match g (dual c))
notation:
  (dual e): e°
---
# The same, the other way.
certcheck-calculus: 1
translations:
  slc-cbn-to-cbv:
    about: the duality, from by name to by value (section 5.2)
    from: slc-cbn
    to: slc-cbv
    of: any
    is: (dual any)
functions:
  dual:
    takes: [slc-cbn]
    gives: slc-cbv
    clauses:
      - (dual x) = x
      - (dual (cut c e)) = (cut (dual e) (dual c))
      - (dual (cut3 c f e)) = (cut3 (dual e) (dual f) (dual c))
      - (dual (up f e)) = (down (dual e) (dual f))
      - (dual (down c f)) = (up (dual f) (dual c))
      - (dual (clo f)) = (coclo (dual f))
      - (dual (coclo f)) = (clo (dual f))
      - (dual (ctx c e)) = (coctx (dual e) (dual c))
      - (dual (coctx c e)) = (ctx (dual e) (dual c))
      - (dual (fun x e)) = (cofun x (dual e))
      - (dual (cofun y c)) = (fun y (dual c))
      - (dual (fun-of e)) = (cofun-of (dual e))
      - (dual (cofun-of c)) = (fun-of (dual c))
      - (dual (match g e)) = (comatch g (dual e))
      - (dual (comatch g c)) = (match g (dual c))
notation:
  (dual e): e°
