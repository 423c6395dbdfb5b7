module Syntax where

open import Agda.Builtin.Nat

data Term : Set where
  num : Nat → Term
  add : Term → Term → Term

data Value : Term → Set where
  number : ∀ {n} → Value (num n)

data _⟶_ : Term → Term → Set where
  sum   : ∀ {m n} → add (num m) (num n) ⟶ num (m + n)
  left  : ∀ {M M′ N} → M ⟶ M′ → add M N ⟶ add M′ N
  right : ∀ {M N N′} → Value M → N ⟶ N′ → add M N ⟶ add M N′

data _⇓_ : Term → Nat → Set where
  literal : ∀ {n} → num n ⇓ n
  both    : ∀ {M N m n} → M ⇓ m → N ⇓ n → add M N ⇓ (m + n)

data Ty : Set where
  nat : Ty

data ⊢_∶_ : Term → Ty → Set where
  ⊢num : ∀ {n} → ⊢ num n ∶ nat
  ⊢add : ∀ {M N} → ⊢ M ∶ nat → ⊢ N ∶ nat → ⊢ add M N ∶ nat

-- Agda cannot parse this name where the next is in scope.
⊢_ok : Term → Set
⊢ M ok = ⊢ M ∶ nat

_⊢_ok : Nat → Term → Set
_ ⊢ M ok = ⊢ M ∶ nat

size : Term → Nat
size (num _)   = 1
size (add M N) = size M + size N

double : Nat → Nat
double n = n + n
