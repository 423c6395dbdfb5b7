-- Arithmetic with one mutable cell, whose contents stand beside each term of a step.
module Cell where

open import Agda.Builtin.Nat

infix 4 _∣_⟶_∣_

data Term : Set where
  num : Nat → Term
  add : Term → Term → Term
  get : Term
  put : Term → Term

data _∣_⟶_∣_ : Term → Nat → Term → Nat → Set where
  δ-add  : ∀ {m n s} → add (num m) (num n) ∣ s ⟶ num (m + n) ∣ s
  δ-get  : ∀ {s} → get ∣ s ⟶ num s ∣ s
  δ-put  : ∀ {n s} → put (num n) ∣ s ⟶ num s ∣ n
  ξ-add₁ : ∀ {M M′ N s t} → M ∣ s ⟶ M′ ∣ t → add M N ∣ s ⟶ add M′ N ∣ t
  ξ-add₂ : ∀ {m N N′ s t} → N ∣ s ⟶ N′ ∣ t → add (num m) N ∣ s ⟶ add (num m) N′ ∣ t
  ξ-put  : ∀ {M M′ s t} → M ∣ s ⟶ M′ ∣ t → put M ∣ s ⟶ put M′ ∣ t
