-- The CPS calculus: figures 3 and 4. The variable k is a constant, so Fun has one binder.
module Cps where

open import Agda.Builtin.Nat
open import Types

data Value (var : Ty → Set) : Ty → Set
data Term  (var : Ty → Set) : Delta → Ty → Set
data Cont  (var : Ty → Set) : Delta → Ty → Ty → Set

data Value var where
  Var   : var τ → Value var τ
  Num   : Nat → Value var int
  Fun   : (var τ₁ → Term var (k τ₂ τ₃) τ₄) → Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])
  Shift : Value var (((τ₁ ⇒ τ₂ [ τ₃ , τ₃ ]) ⇒ τ₄ [ τ₄ , τ₅ ]) ⇒ τ₁ [ τ₂ , τ₅ ])

data Term var where
  Ret     : Cont var Δ τ₁ τ₂ → Value var τ₁ → Term var Δ τ₂
  App     : Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ]) → Value var τ₁ → Cont var Δ τ₂ τ₃ → Term var Δ τ₄
  Reset   : Cont var Δ τ₂ τ₃ → Term var (• τ₁) τ₂ → Term var Δ τ₃
  ShiftIn : (var (τ₁ ⇒ τ₂ [ τ₃ , τ₃ ]) → Term var (k τ₄ τ₄) τ₅) → Cont var Δ τ₁ τ₂ → Term var Δ τ₅

data Cont var where
  KVar : Cont var (k τ₁ τ₂) τ₁ τ₂
  KId  : Cont var (• τ) τ τ
  KLam : (var τ₁ → Term var Δ τ₂) → Cont var Δ τ₁ τ₂

-- Subst M V M′ says that M′ is the body M with V for its variable.
data SubstV {var : Ty → Set} {τ : Ty} : (var τ → Value var τ₁) → Value var τ → Value var τ₁ → Set
data Subst  {var : Ty → Set} {τ : Ty} : (var τ → Term var Δ τ₁) → Value var τ → Term var Δ τ₁ → Set
data SubstK {var : Ty → Set} {τ : Ty} :
            (var τ → Cont var Δ τ₁ τ₂) → Value var τ → Cont var Δ τ₁ τ₂ → Set

data SubstV {var} {τ} where
  same   : ∀ {V} → SubstV (λ y → Var y) V V
  other  : ∀ {V} {x : var τ₁} → SubstV (λ _ → Var x) V (Var x)
  sNum   : ∀ {V n} → SubstV (λ _ → Num n) V (Num n)
  sShift : ∀ {V} → SubstV (λ _ → Shift {τ₁ = τ₁} {τ₂} {τ₃} {τ₄} {τ₅}) V Shift
  sFun   : ∀ {V M′} {M : var τ → var τ₁ → Term var (k τ₂ τ₃) τ₄} →
           (∀ x → Subst (λ y → M y x) V (M′ x)) → SubstV (λ y → Fun (M y)) V (Fun M′)

data Subst {var} {τ} where
  sRet     : ∀ {V K′ W′} {K : var τ → Cont var Δ τ₁ τ₂} {W} →
             SubstK K V K′ → SubstV W V W′ → Subst (λ y → Ret (K y) (W y)) V (Ret K′ W′)
  sApp     : ∀ {V K′ F′ W′} {K : var τ → Cont var Δ τ₂ τ₃} {F : var τ → Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])} {W} →
             SubstK K V K′ → SubstV F V F′ → SubstV W V W′ →
             Subst (λ y → App (F y) (W y) (K y)) V (App F′ W′ K′)
  sReset   : ∀ {V K′ M′} {K : var τ → Cont var Δ τ₂ τ₃} {M : var τ → Term var (• τ₁) τ₂} →
             SubstK K V K′ → Subst M V M′ → Subst (λ y → Reset (K y) (M y)) V (Reset K′ M′)
  sShiftIn : ∀ {V K′ M′} {K : var τ → Cont var Δ τ₁ τ₂}
             {M : var τ → var (τ₁ ⇒ τ₂ [ τ₃ , τ₃ ]) → Term var (k τ₄ τ₄) τ₅} →
             SubstK K V K′ → (∀ c → Subst (λ y → M y c) V (M′ c)) →
             Subst (λ y → ShiftIn (M y) (K y)) V (ShiftIn M′ K′)

data SubstK {var} {τ} where
  sKVar : ∀ {V} → SubstK (λ _ → KVar {τ₁ = τ₁} {τ₂}) V KVar
  sKId  : ∀ {V} → SubstK (λ _ → KId {τ = τ₁}) V KId
  sKLam : ∀ {V M′} {M : var τ → var τ₁ → Term var Δ τ₂} →
          (∀ x → Subst (λ y → M y x) V (M′ x)) → SubstK (λ y → KLam (M y)) V (KLam M′)

-- WithK K M M′ says that M′ is M[K/k].
data WithK  {var : Ty → Set} {Δ α β} (K : Cont var Δ α β) : Term var (k α β) τ → Term var Δ τ → Set
data WithKᶜ {var : Ty → Set} {Δ α β} (K : Cont var Δ α β) :
            Cont var (k α β) τ₁ τ₂ → Cont var Δ τ₁ τ₂ → Set

data WithK {var} {Δ} {α} {β} K where
  kRet     : ∀ {J J′} {W : Value var τ₁} → WithKᶜ K {τ₁} {τ₂} J J′ → WithK K (Ret J W) (Ret J′ W)
  kApp     : ∀ {J J′ W} {F : Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])} →
             WithKᶜ K J J′ → WithK K (App F W J) (App F W J′)
  kReset   : ∀ {J J′} {M : Term var (• τ₁) τ₂} →
             WithKᶜ K {τ₂} {τ₃} J J′ → WithK K (Reset J M) (Reset J′ M)
  kShiftIn : ∀ {J J′} {M : var (τ₁ ⇒ τ₂ [ τ₃ , τ₃ ]) → Term var (k τ₄ τ₄) τ₅} →
             WithKᶜ K J J′ → WithK K (ShiftIn M J) (ShiftIn M J′)

data WithKᶜ {var} {Δ} {α} {β} K where
  kVar : WithKᶜ K KVar K
  kLam : ∀ {M : var τ₁ → Term var (k α β) τ₂} {M′} →
         (∀ x → WithK K (M x) (M′ x)) → WithKᶜ K (KLam M) (KLam M′)

infix  3 _⇝_ _⇝ᵛ_ _⇝ᶜ_
infixr 2 _then_

data _⇝ᵛ_ {var : Ty → Set} : Value var τ → Value var τ → Set
data _⇝_  {var : Ty → Set} : Term var Δ τ → Term var Δ τ → Set
data _⇝ᶜ_ {var : Ty → Set} : Cont var Δ τ₁ τ₂ → Cont var Δ τ₁ τ₂ → Set

data _⇝ᵛ_ {var} where
  η-v   : {V : Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])} → Fun (λ x → App V (Var x) KVar) ⇝ᵛ V
  inFun : {M M′ : var τ₁ → Term var (k τ₂ τ₃) τ₄} → (∀ x → M x ⇝ M′ x) → Fun M ⇝ᵛ Fun M′
  stayᵛ : {V : Value var τ} → V ⇝ᵛ V

data _⇝ᶜ_ {var} where
  η-let  : {K : Cont var Δ τ₁ τ₂} → KLam (λ x → Ret K (Var x)) ⇝ᶜ K
  inKLam : {M M′ : var τ₁ → Term var Δ τ₂} → (∀ x → M x ⇝ M′ x) → KLam M ⇝ᶜ KLam M′

data _⇝_ {var} where
  β-v      : ∀ {K : Cont var Δ τ₂ τ₃} {M : var τ₁ → Term var (k τ₂ τ₃) τ₄} {V M′ M″} →
             Subst M V M′ → WithK K M′ M″ → App (Fun M) V K ⇝ M″
  β-let    : ∀ {M : var τ₁ → Term var Δ τ₂} {V M′} → Subst M V M′ → Ret (KLam M) V ⇝ M′
  β-S      : {K : Cont var Δ τ₅ τ₆} {J : Cont var (• γ) τ₁ τ₂}
             {W : Value var ((τ₁ ⇒ τ₂ [ τ₃ , τ₃ ]) ⇒ τ₄ [ τ₄ , τ₅ ])} →
             Reset K (App Shift W J) ⇝ Reset K (App W (Fun λ y → Reset KVar (Ret J (Var y))) KId)
  β-shift  : {K : Cont var Δ τ₅ τ₆} {J : Cont var (• γ) τ₁ τ₂}
             {M : var (τ₁ ⇒ τ₂ [ τ₃ , τ₃ ]) → Term var (k τ₄ τ₄) τ₅} →
             Reset K (ShiftIn M J) ⇝ Reset K (App (Fun M) (Fun λ y → Reset KVar (Ret J (Var y))) KId)
  β-R      : {K : Cont var Δ τ₁ τ₂} {V : Value var τ₁} → Reset K (Ret KId V) ⇝ Ret K V

  inRetK   : {K K′ : Cont var Δ τ₁ τ₂} {V : Value var τ₁} → K ⇝ᶜ K′ → Ret K V ⇝ Ret K′ V
  inRetV   : {K : Cont var Δ τ₁ τ₂} {V V′ : Value var τ₁} → V ⇝ᵛ V′ → Ret K V ⇝ Ret K V′
  inAppK   : ∀ {K K′ : Cont var Δ τ₂ τ₃} {F : Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])} {W} →
             K ⇝ᶜ K′ → App F W K ⇝ App F W K′
  inAppF   : ∀ {K : Cont var Δ τ₂ τ₃} {F F′ : Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])} {W} →
             F ⇝ᵛ F′ → App F W K ⇝ App F′ W K
  inAppW   : ∀ {K : Cont var Δ τ₂ τ₃} {F : Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])} {W W′} →
             W ⇝ᵛ W′ → App F W K ⇝ App F W′ K
  inResetK : {K K′ : Cont var Δ τ₂ τ₃} {M : Term var (• τ₁) τ₂} → K ⇝ᶜ K′ → Reset K M ⇝ Reset K′ M
  inResetM : {K : Cont var Δ τ₂ τ₃} {M M′ : Term var (• τ₁) τ₂} → M ⇝ M′ → Reset K M ⇝ Reset K M′
  inShiftK : {K K′ : Cont var Δ τ₁ τ₂} {M : var (τ₁ ⇒ τ₂ [ τ₃ , τ₃ ]) → Term var (k τ₄ τ₄) τ₅} →
             K ⇝ᶜ K′ → ShiftIn M K ⇝ ShiftIn M K′
  inShiftM : {K : Cont var Δ τ₁ τ₂} {M M′ : var (τ₁ ⇒ τ₂ [ τ₃ , τ₃ ]) → Term var (k τ₄ τ₄) τ₅} →
             (∀ c → M c ⇝ M′ c) → ShiftIn M K ⇝ ShiftIn M′ K

  stay     : {M : Term var Δ τ} → M ⇝ M
  _then_   : {L M N : Term var Δ τ} → L ⇝ M → M ⇝ N → L ⇝ N
