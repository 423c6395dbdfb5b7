module Samples where

open import Lambda

identity : Γ ⊢ nat ⇒ nat
identity = lam (var here)

-- The free variable is shifted as it goes under the inner λ.
under-a-binder : _⟶_ {∅ , nat} (lam (lam (var (there here))) ∙ var here ∙ num 2) (lam (var (there here)) ∙ num 2)
under-a-binder = left (beta var)

argument-first : _⟶_ {∅} (identity ∙ (identity ∙ num 1)) (identity ∙ num 1)
argument-first = right lam (beta num)
