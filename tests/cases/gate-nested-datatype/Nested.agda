-- The λ-calculus as a nested datatype (Bird and Paterson 1999).
module Nested where

open import Agda.Builtin.Maybe

data Term (X : Set) : Set where
  var : X → Term X
  lam : Term (Maybe X) → Term X
  app : Term X → Term X → Term X

under : {X Y : Set} → (X → Y) → Maybe X → Maybe Y
under f nothing = nothing
under f (just x) = just (f x)

rename : {X Y : Set} → (X → Y) → Term X → Term Y
rename f (var x) = var (f x)
rename f (lam M) = lam (rename (under f) M)
rename f (app M N) = app (rename f M) (rename f N)

lifted : {X Y : Set} → (X → Term Y) → Maybe X → Term (Maybe Y)
lifted f nothing = var nothing
lifted f (just x) = rename just (f x)

bind : {X Y : Set} → Term X → (X → Term Y) → Term Y
bind (var x) f = f x
bind (lam M) f = lam (bind M (lifted f))
bind (app M N) f = app (bind M f) (bind N f)

instantiate : {X : Set} → Term X → Maybe X → Term X
instantiate N nothing = N
instantiate N (just x) = var x

data _⟶_ {X : Set} : Term X → Term X → Set where
  β  : ∀ {M N} → app (lam M) N ⟶ bind M (instantiate N)
  ξ₁ : ∀ {M M′ N} → M ⟶ M′ → app M N ⟶ app M′ N
  ξ₂ : ∀ {M N N′} → N ⟶ N′ → app M N ⟶ app M N′
  ζ  : ∀ {M M′} → M ⟶ M′ → lam M ⟶ lam M′
