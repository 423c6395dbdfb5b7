-- Every term that can be written down is well formed. Here a term is written with de Bruijn indices.
module WellFormed.Written where

open import Agda.Builtin.List
open import Agda.Builtin.Nat
open import WellFormed.Logic
open import Types
open import Direct
open import WellFormed.Direct

private variable Γ : List Ty

data _∋_ : List Ty → Ty → Set where
  here  : (τ ∷ Γ) ∋ τ
  there : Γ ∋ τ → (τ₁ ∷ Γ) ∋ τ

data Written (Γ : List Ty) : Ty → Ty → Ty → Set where
  index    : Γ ∋ τ → Written Γ τ δ δ
  number   : Nat → Written Γ int δ δ
  lambda   : Written (τ₁ ∷ Γ) τ₂ τ₃ τ₄ → Written Γ (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ]) δ δ
  constant : Written Γ (((τ₁ ⇒ τ₂ [ τ₃ , τ₃ ]) ⇒ τ₄ [ τ₄ , τ₅ ]) ⇒ τ₁ [ τ₂ , τ₅ ]) δ δ
  call     : Written Γ (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ]) τ₅ τ₆ → Written Γ τ₁ τ₄ τ₅ → Written Γ τ₂ τ₃ τ₆
  naming   : Written Γ τ₁ τ₄ τ₅ → Written (τ₁ ∷ Γ) τ₂ τ₃ τ₄ → Written Γ τ₂ τ₃ τ₅
  reset    : Written Γ τ₁ τ₁ τ₂ → Written Γ τ₂ τ₃ τ₃
  shift    : Written ((τ₁ ⇒ τ₂ [ τ₃ , τ₃ ]) ∷ Γ) τ₄ τ₄ τ₅ → Written Γ τ₁ τ₂ τ₅

Names : (Ty → Set) → List Ty → Set
Names var Γ = ∀ {τ} → Γ ∋ τ → var τ

_◂_ : var τ → Names var Γ → Names var (τ ∷ Γ)
(x ◂ ρ) here      = x
(x ◂ ρ) (there i) = ρ i

read : Written Γ τ₁ τ₂ τ₃ → Names var Γ → Term var τ₁ τ₂ τ₃
read (index i)    ρ = ` ρ i
read (number n)   ρ = Val (Num n)
read (lambda M)   ρ = ƛ λ x → read M (x ◂ ρ)
read constant     ρ = Val Shift
read (call M N)   ρ = read M ρ ∙ read N ρ
read (naming M N) ρ = bind (read M ρ) λ x → read N (x ◂ ρ)
read (reset M)    ρ = ⟨ read M ρ ⟩
read (shift M)    ρ = NonVal (ShiftIn λ c → read M (c ◂ ρ))

module _ {var : Ty → Set} {α : Ty} (V : Value var α) where
  Renames : (var α → Names var Γ) → Names var Γ → Set
  Renames {Γ} ρ ρ′ = ∀ {τ} (i : Γ ∋ τ) → SubstV (λ y → Var (ρ y i)) V (Var (ρ′ i))

  under : {ρ : var α → Names var Γ} {ρ′ : Names var Γ} (x : var τ) →
    Renames ρ ρ′ → Renames (λ y → x ◂ ρ y) (x ◂ ρ′)
  under x s here      = other
  under x s (there i) = s i

  read-subst : (M : Written Γ τ₁ τ₂ τ₃) {ρ : var α → Names var Γ} {ρ′ : Names var Γ} →
    Renames ρ ρ′ → Subst (λ y → read M (ρ y)) V (read M ρ′)
  read-subst (index i)    s = sVal (s i)
  read-subst (number n)   s = sVal sNum
  read-subst (lambda M)   s = sVal (sFun λ x → read-subst M (under x s))
  read-subst constant     s = sVal sShift
  read-subst (call M N)   s = sApp (read-subst M s) (read-subst N s)
  read-subst (naming M N) s = sLet (read-subst M s) λ x → read-subst N (under x s)
  read-subst (reset M)    s = sReset (read-subst M s)
  read-subst (shift M)    s = sShiftIn λ c → read-subst M (under c s)

read-ok      : (M : Written Γ τ₁ τ₂ τ₃) (ρ : Names var Γ) → Ok (read M ρ)
read-ok-body : (M : Written (τ ∷ Γ) τ₁ τ₂ τ₃) (ρ : Names var Γ) → OkBody λ x → read M (x ◂ ρ)
read-ok (index i)    ρ = tt
read-ok (number n)   ρ = tt
read-ok (lambda M)   ρ = read-ok-body M ρ
read-ok constant     ρ = tt
read-ok (call M N)   ρ = read-ok M ρ , read-ok N ρ
read-ok (naming M N) ρ = read-ok M ρ , read-ok-body N ρ
read-ok (reset M)    ρ = read-ok M ρ
read-ok (shift M)    ρ = read-ok-body M ρ
read-ok-body M ρ x = read-subst (Var x) M (λ { here → same ; (there i) → other }) , read-ok M (x ◂ ρ)
