-- As much of the direct-style calculus as the benchmark's trace needs. That trace has no type.
module Model (var : Set) where

open import Agda.Builtin.Nat

data Term : Set
data Value : Set where
  Var : var → Value
  Num : Nat → Value
  Fun : (var → Term) → Value
data Term where
  Val   : Value → Term
  App   : Term → Term → Term
  Let   : Term → (var → Term) → Term
  Reset : Term → Term

pattern ` x = Val (Var x)
pattern ƛ M = Val (Fun M)

data Subst (V : Value) : (var → Term) → Term → Set where
  same   : Subst V (λ x → ` x) (Val V)
  unused : ∀ {M} → Subst V (λ _ → M) M
  sApp   : ∀ {M M′ N N′} → Subst V M M′ → Subst V N N′ → Subst V (λ x → App (M x) (N x)) (App M′ N′)
  sLet   : ∀ {M M′ N′} {N : var → var → Term} → Subst V M M′ → (∀ y → Subst V (λ x → N x y) (N′ y)) →
           Subst V (λ x → Let (M x) (N x)) (Let M′ N′)

data _⟶_ : Term → Term → Set where
  β-v     : ∀ {M V M′} → Subst V M M′ → App (ƛ M) (Val V) ⟶ M′
  β-let   : ∀ {M V M′} → Subst V M M′ → Let (Val V) M ⟶ M′
  inFun   : ∀ {M M′} → (∀ x → M x ⟶ M′ x) → ƛ M ⟶ ƛ M′
  inApp₂  : ∀ {M N N′} → N ⟶ N′ → App M N ⟶ App M N′
  inLet₁  : ∀ {M M′ N} → M ⟶ M′ → Let M N ⟶ Let M′ N
  inReset : ∀ {M M′} → M ⟶ M′ → Reset M ⟶ Reset M′

infixr 2 _⟶⟨_⟩_

data _⟶*_ : Term → Term → Set where
  done   : ∀ {M} → M ⟶* M
  _⟶⟨_⟩_ : ∀ L {M N} → L ⟶ M → M ⟶* N → L ⟶* N

around : Term → Term
around spinner = ƛ λ f →
  App (Reset (App (App (` f) (Val (Num 1))) (ƛ λ z → App (` z) (App (` f) (` z)))))
      (Let (Reset spinner) λ u → App (App (` u) (` f)) (ƛ λ z → App (App (` z) (` u)) (App (` f) (Val (Num 2)))))

w even odd : Term
w    = ƛ λ x → Let (` x) λ y → App (` y) (` y)
even = around (App w w)
odd  = around (Let w λ y → App (` y) (` y))
