-- Sums, with what each step costs.
module Costs where

open import Agda.Builtin.Nat

data Term : Set where
  num : Nat → Term
  add : Term → Term → Term

data _⟶[_]_ : Term → Nat → Term → Set where
  δ  : ∀ {m n} → add (num m) (num n) ⟶[ 1 ] num (m + n)
  ξ₁ : ∀ {M M′ N c} → M ⟶[ c ] M′ → add M N ⟶[ c ] add M′ N
  ξ₂ : ∀ {m N N′ c} → N ⟶[ c ] N′ → add (num m) N ⟶[ c ] add (num m) N′
