-- The simply typed λ-calculus with full β, locally nameless (Charguéraud 2012).
module Cofinite where

open import Agda.Builtin.Bool
open import Agda.Builtin.List
open import Agda.Builtin.Nat

infix 4 _⟶_ _⊢_∶_ _∋_∶_
infix 5 _^_

postulate Atom : Set

data Never : Set where

data _∈_ (x : Atom) : List Atom → Set where
  here  : ∀ {L} → x ∈ (x ∷ L)
  there : ∀ {y L} → x ∈ L → x ∈ (y ∷ L)

_∉_ : Atom → List Atom → Set
x ∉ L = x ∈ L → Never

data Type : Set where
  base : Type
  _⇒_  : Type → Type → Type

data Term : Set where
  bvar : Nat → Term
  fvar : Atom → Term
  lam  : Term → Term
  app  : Term → Term → Term

openAt : Nat → Term → Term → Term
openAt k U (bvar i) with i == k
... | true = U
... | false = bvar i
openAt k U (fvar x) = fvar x
openAt k U (lam M) = lam (openAt (suc k) U M)
openAt k U (app M N) = app (openAt k U M) (openAt k U N)

_^_ : Term → Atom → Term
M ^ x = openAt 0 (fvar x) M

data _⟶_ : Term → Term → Set where
  β     : ∀ {M N} → app (lam M) N ⟶ openAt 0 N M
  left  : ∀ {M M′ N} → M ⟶ M′ → app M N ⟶ app M′ N
  right : ∀ {M N N′} → N ⟶ N′ → app M N ⟶ app M N′
  under : ∀ {M M′} L → (∀ x → x ∉ L → M ^ x ⟶ M′ ^ x) → lam M ⟶ lam M′

data Context : Set where
  ∅     : Context
  _,_∶_ : Context → Atom → Type → Context

data _∋_∶_ : Context → Atom → Type → Set where
  here  : ∀ {Γ x A} → (Γ , x ∶ A) ∋ x ∶ A
  there : ∀ {Γ x y A B} → Γ ∋ x ∶ A → (Γ , y ∶ B) ∋ x ∶ A

data _⊢_∶_ (Γ : Context) : Term → Type → Set where
  ⊢var : ∀ {x A} → Γ ∋ x ∶ A → Γ ⊢ fvar x ∶ A
  ⊢lam : ∀ {M A B} L → (∀ x → x ∉ L → (Γ , x ∶ A) ⊢ M ^ x ∶ B) → Γ ⊢ lam M ∶ A ⇒ B
  ⊢app : ∀ {M N A B} → Γ ⊢ M ∶ A ⇒ B → Γ ⊢ N ∶ A → Γ ⊢ app M N ∶ B
