-- Pairs, with a function that takes a step.
module Pairs where

open import Agda.Builtin.Bool
open import Agda.Builtin.Maybe

data Term : Set where
  unit : Term
  pair : Term → Term → Term
  fst  : Term → Term

data Value : Term → Set where
  unit : Value unit
  pair : ∀ {M N} → Value M → Value N → Value (pair M N)

_∧_ : Bool → Bool → Bool
true ∧ b = b
false ∧ _ = false

isDone : Term → Bool
isDone unit = true
isDone (pair M N) = isDone M ∧ isDone N
isDone (fst _) = false

inside : (Term → Term) → Maybe Term → Maybe Term
inside frame (just M) = just (frame M)
inside frame nothing = nothing

first : Term → Maybe Term
first (pair M N) = just M
first _ = nothing

next : Term → Maybe Term
next unit = nothing
next (pair M N) with isDone M
... | true = inside (pair M) (next N)
... | false = inside (λ M′ → pair M′ N) (next M)
next (fst M) with isDone M
... | true = first M
... | false = inside fst (next M)
