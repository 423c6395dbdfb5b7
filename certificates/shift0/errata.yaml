# Figure 3 indexes a function body by k and g alone. The image of λx. ⟨x⟩ has kid in its body.
certcheck: 1
claims:
  - name: the body's index is that of figure 4
    kind: translation
    translation: shift0-colon.value
    rows:
      - {from: (lam x (reset x)), to: (lam x (ret kid x (cons kvar gvar)))}
