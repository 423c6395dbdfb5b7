-- The CPS calculus with metacontinuations: figures 3 and 4. The variables k and g are constants.
module Cps where

open import Agda.Builtin.Nat
open import Types

-- Whether the continuations end in k, and then its type, or in the identity.
data Delta : Set where
  k : Ty → Answer → Delta
  • : Delta

variable
  Δ Δ₁ Δ₂ : Delta

-- Meta var Δ₁ A Δ B takes a continuation of index Δ₁, which wants the answer A, to a term of index
-- Δ and answer B. So Δ is the paper's Δ₁ ++ Θ.
data Value (var : Ty → Set) : Ty → Set
data Term  (var : Ty → Set) : Delta → Answer → Set
data Cont  (var : Ty → Set) : Delta → Ty → Answer → Set
data Meta  (var : Ty → Set) : Delta → Answer → Delta → Answer → Set

data Value var where
  Var        : var τ → Value var τ
  Num        : Nat → Value var int
  True False : Value var bool
  Fun        : (var τ₁ → Term var (k τ₂ A) B) → Value var (τ₁ ⇒ τ₂ [ A , B ])
  Shift      : IdCont γ G → Value var (ShiftType τ τ₁ A₁ σ α γ G B B)
  Shift0     : Value var (ShiftType τ τ₁ A₁ σ α τ₀ A₀ (⟨ σ₀ ⟩ β) (⟨ τ₀ ▷ A₀ ∷ σ₀ ⟩ β))

data Term var where
  Ret : Cont var Δ₁ τ A → Value var τ → Meta var Δ₁ A Δ B → Term var Δ B
  App : Value var (τ₁ ⇒ τ₂ [ A , B ]) → Value var τ₁ → Cont var Δ₁ τ₂ A → Meta var Δ₁ B Δ C → Term var Δ C

data Cont var where
  KVar : Cont var (k τ A) τ A
  KId  : IdCont γ G → Cont var • γ G
  KLam : (var τ → Term var Δ A) → Cont var Δ τ A

data Meta var where
  GVar  : Meta var Δ A Δ A
  GCons : Cont var Δ₁ τ A → Meta var Δ₁ (⟨ σ ⟩ β) Δ B → Meta var • (⟨ τ ▷ A ∷ σ ⟩ β) Δ B

-- M[G/g]. Every continuation binds its own g, so only the metacontinuation's end is free.
_++_ : Meta var Δ₂ A Δ₁ B → Meta var Δ₁ B Δ C → Meta var Δ₂ A Δ C
GVar      ++ H′ = H′
GCons K H ++ H′ = GCons K (H ++ H′)

withG : Term var Δ₁ B → Meta var Δ₁ B Δ C → Term var Δ C
withG (Ret K V H)   H′ = Ret K V (H ++ H′)
withG (App V W K H) H′ = App V W K (H ++ H′)

data Constant {var : Ty → Set} : Value var τ → Set where
  cVar    : {x : var τ} → Constant (Var x)
  cNum    : ∀ {n} → Constant (Num n)
  cTrue   : Constant True
  cFalse  : Constant False
  cShift  : {i : IdCont γ G} → Constant {τ = ShiftType τ τ₁ A₁ σ α γ G B B} (Shift i)
  cShift0 : Constant {τ = ShiftType τ τ₁ A₁ σ α τ₀ A₀ (⟨ σ₀ ⟩ β) (⟨ τ₀ ▷ A₀ ∷ σ₀ ⟩ β)} Shift0

data SubstV {var : Ty → Set} {τ : Ty} : (var τ → Value var τ₁) → Value var τ → Value var τ₁ → Set
data Subst  {var : Ty → Set} {τ : Ty} : (var τ → Term var Δ A) → Value var τ → Term var Δ A → Set
data SubstK {var : Ty → Set} {τ : Ty} : (var τ → Cont var Δ τ₁ A) → Value var τ → Cont var Δ τ₁ A → Set
data SubstG {var : Ty → Set} {τ : Ty} :
            (var τ → Meta var Δ₁ A Δ B) → Value var τ → Meta var Δ₁ A Δ B → Set

data SubstV {var} {τ} where
  same  : ∀ {V} → SubstV (λ y → Var y) V V
  other : ∀ {V} {W : Value var τ₁} → Constant W → SubstV (λ _ → W) V W
  sFun  : ∀ {V M′} {M : var τ → var τ₁ → Term var (k τ₂ A) B} →
          (∀ x → Subst (λ y → M y x) V (M′ x)) → SubstV (λ y → Fun (M y)) V (Fun M′)

data Subst {var} {τ} where
  sRet : ∀ {V K′ W W′ H′} {K : var τ → Cont var Δ₁ τ₁ A} {H : var τ → Meta var Δ₁ A Δ B} →
         SubstK K V K′ → SubstV W V W′ → SubstG H V H′ →
         Subst (λ y → Ret (K y) (W y) (H y)) V (Ret K′ W′ H′)
  sApp : ∀ {V F′ W W′ K K′ H′} {F : var τ → Value var (τ₁ ⇒ τ₂ [ A , B ])} {H : var τ → Meta var Δ₁ B Δ C} →
         SubstV F V F′ → SubstV W V W′ → SubstK K V K′ → SubstG H V H′ →
         Subst (λ y → App (F y) (W y) (K y) (H y)) V (App F′ W′ K′ H′)

data SubstK {var} {τ} where
  sKVar : ∀ {V} → SubstK (λ _ → KVar {τ = τ₁} {A}) V KVar
  sKId  : ∀ {V} {i : IdCont γ G} → SubstK (λ _ → KId {γ = γ} {G} i) V (KId i)
  sKLam : ∀ {V M′} {M : var τ → var τ₁ → Term var Δ A} →
          (∀ x → Subst (λ y → M y x) V (M′ x)) → SubstK (λ y → KLam (M y)) V (KLam M′)

data SubstG {var} {τ} where
  sGVar  : ∀ {V} → SubstG (λ _ → GVar {Δ = Δ} {A}) V GVar
  sGCons : ∀ {V K′ H′} {K : var τ → Cont var Δ₁ τ₁ A} {H : var τ → Meta var Δ₁ (⟨ σ ⟩ β) Δ B} →
           SubstK K V K′ → SubstG H V H′ → SubstG (λ y → GCons (K y) (H y)) V (GCons K′ H′)

unusedV : {V : Value var τ} (W : Value var τ₁) → SubstV (λ _ → W) V W
unused  : {V : Value var τ} (M : Term var Δ A) → Subst (λ _ → M) V M
unusedK : {V : Value var τ} (K : Cont var Δ τ₁ A) → SubstK (λ _ → K) V K
unusedG : {V : Value var τ} (H : Meta var Δ₁ A Δ B) → SubstG (λ _ → H) V H
unusedV (Var x)   = other cVar
unusedV (Num n)   = other cNum
unusedV True      = other cTrue
unusedV False     = other cFalse
unusedV (Fun M)   = sFun λ x → unused (M x)
unusedV (Shift i) = other cShift
unusedV Shift0    = other cShift0
unused (Ret K W H)   = sRet (unusedK K) (unusedV W) (unusedG H)
unused (App F W K H) = sApp (unusedV F) (unusedV W) (unusedK K) (unusedG H)
unusedK KVar     = sKVar
unusedK (KId i)  = sKId
unusedK (KLam M) = sKLam λ x → unused (M x)
unusedG GVar        = sGVar
unusedG (GCons K H) = sGCons (unusedK K) (unusedG H)

-- M[K/k]. The k is at the end of the last of a continuation and those in its metacontinuation.
data WithK  {var : Ty → Set} {Δ α A₀} (K : Cont var Δ α A₀) : Term var (k α A₀) B → Term var Δ B → Set
data WithKᶜ {var : Ty → Set} {Δ α A₀} (K : Cont var Δ α A₀) : Cont var (k α A₀) τ A → Cont var Δ τ A → Set
data WithKˢ {var : Ty → Set} {Δ α A₀} (K : Cont var Δ α A₀) :
            Cont var Δ₁ τ A → Meta var Δ₁ B (k α A₀) C → Cont var Δ₂ τ A → Meta var Δ₂ B Δ C → Set

data WithK {var} {Δ} {α} {A₀} K where
  kRet : ∀ {J : Cont var Δ₁ τ A} {J′ : Cont var Δ₂ τ A} {V H H′} →
         WithKˢ K {C = B} J H J′ H′ → WithK K (Ret J V H) (Ret J′ V H′)
  kApp : ∀ {J : Cont var Δ₁ τ₂ A} {J′ : Cont var Δ₂ τ₂ A} {F : Value var (τ₁ ⇒ τ₂ [ A , B ])} {W H H′} →
         WithKˢ K {C = C} J H J′ H′ → WithK K (App F W J H) (App F W J′ H′)

data WithKᶜ {var} {Δ} {α} {A₀} K where
  kVar : WithKᶜ K KVar K
  kLam : ∀ {M : var τ → Term var (k α A₀) A} {M′} →
         (∀ x → WithK K (M x) (M′ x)) → WithKᶜ K (KLam M) (KLam M′)

data WithKˢ {var} {Δ} {α} {A₀} K where
  last    : ∀ {J : Cont var (k α A₀) τ A} {J′} → WithKᶜ K J J′ → WithKˢ K {B = B} J GVar J′ GVar
  further : ∀ {J : Cont var • τ A} {L : Cont var Δ₁ τ₁ A₁} {L′ : Cont var Δ₂ τ₁ A₁} {H H′} →
            WithKˢ K {B = ⟨ σ ⟩ β} {C = C} L H L′ H′ → WithKˢ K J (GCons L H) J (GCons L′ H′)

infix  3 _↠_ _↠ᵛ_ _↠ᶜ_ _↠ᵍ_
infixr 2 _then_

data _↠ᵛ_ {var : Ty → Set} : Value var τ → Value var τ → Set
data _↠_  {var : Ty → Set} : Term var Δ A → Term var Δ A → Set
data _↠ᶜ_ {var : Ty → Set} : Cont var Δ τ A → Cont var Δ τ A → Set
data _↠ᵍ_ {var : Ty → Set} : Meta var Δ₁ A Δ B → Meta var Δ₁ A Δ B → Set

data _↠ᵛ_ {var} where
  η-v   : {V : Value var (τ₁ ⇒ τ₂ [ A , B ])} → Fun (λ x → App V (Var x) KVar GVar) ↠ᵛ V
  inFun : {M M′ : var τ₁ → Term var (k τ₂ A) B} → (∀ x → M x ↠ M′ x) → Fun M ↠ᵛ Fun M′

data _↠ᶜ_ {var} where
  η-let  : {K : Cont var Δ τ A} → KLam (λ x → Ret K (Var x) GVar) ↠ᶜ K
  inKLam : {M M′ : var τ → Term var Δ A} → (∀ x → M x ↠ M′ x) → KLam M ↠ᶜ KLam M′

data _↠ᵍ_ {var} where
  inHead : {K K′ : Cont var Δ₁ τ A} {H : Meta var Δ₁ (⟨ σ ⟩ β) Δ B} → K ↠ᶜ K′ → GCons K H ↠ᵍ GCons K′ H
  inTail : {K : Cont var Δ₁ τ A} {H H′ : Meta var Δ₁ (⟨ σ ⟩ β) Δ B} → H ↠ᵍ H′ → GCons K H ↠ᵍ GCons K H′

data _↠_ {var} where
  β-v    : ∀ {M : var τ₁ → Term var (k τ₂ A) B} {V K M′ M″} {H : Meta var Δ₁ B Δ C} →
           Subst M V M′ → WithK K M′ M″ → App (Fun M) V K H ↠ withG M″ H
  β-let  : ∀ {M : var τ → Term var Δ₁ A} {V M′} {H : Meta var Δ₁ A Δ B} →
           Subst M V M′ → Ret (KLam M) V H ↠ withG M′ H
  β-S    : ∀ {i J} {W : Value var (Captured τ τ₁ A₁ σ α ⇒ γ [ G , B ])} {H : Meta var • B Δ C} →
           App (Shift i) W J H ↠ App W (Fun λ y → Ret J (Var y) (GCons KVar GVar)) (KId i) H
  β-S0   : ∀ {J K} {W : Value var (Captured τ τ₁ A₁ σ α ⇒ τ₀ [ A₀ , ⟨ σ₀ ⟩ β ])}
           {H : Meta var Δ₁ (⟨ σ₀ ⟩ β) Δ C} →
           App Shift0 W J (GCons K H) ↠ App W (Fun λ y → Ret J (Var y) (GCons KVar GVar)) K H
  β-R    : ∀ {V i} {K : Cont var Δ₁ τ (⟨ σ ⟩ β)} {H : Meta var Δ₁ (⟨ σ ⟩ β) Δ C} →
           Ret (KId i) V (GCons K H) ↠ Ret K V H

  inRetK : ∀ {K K′ : Cont var Δ₁ τ A} {V} {H : Meta var Δ₁ A Δ B} → K ↠ᶜ K′ → Ret K V H ↠ Ret K′ V H
  inRetV : ∀ {K : Cont var Δ₁ τ A} {V V′} {H : Meta var Δ₁ A Δ B} → V ↠ᵛ V′ → Ret K V H ↠ Ret K V′ H
  inRetG : ∀ {K : Cont var Δ₁ τ A} {V} {H H′ : Meta var Δ₁ A Δ B} → H ↠ᵍ H′ → Ret K V H ↠ Ret K V H′
  inAppF : ∀ {F F′ : Value var (τ₁ ⇒ τ₂ [ A , B ])} {W K} {H : Meta var Δ₁ B Δ C} →
           F ↠ᵛ F′ → App F W K H ↠ App F′ W K H
  inAppW : ∀ {F : Value var (τ₁ ⇒ τ₂ [ A , B ])} {W W′ K} {H : Meta var Δ₁ B Δ C} →
           W ↠ᵛ W′ → App F W K H ↠ App F W′ K H
  inAppK : ∀ {F : Value var (τ₁ ⇒ τ₂ [ A , B ])} {W K K′} {H : Meta var Δ₁ B Δ C} →
           K ↠ᶜ K′ → App F W K H ↠ App F W K′ H
  inAppG : ∀ {F : Value var (τ₁ ⇒ τ₂ [ A , B ])} {W K} {H H′ : Meta var Δ₁ B Δ C} →
           H ↠ᵍ H′ → App F W K H ↠ App F W K H′

  stay   : {M : Term var Δ A} → M ↠ M
  _then_ : {L M N : Term var Δ A} → L ↠ M → M ↠ N → L ↠ N
