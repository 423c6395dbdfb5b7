-- Theorem 2: the kernel and the CPS calculus are order-isomorphic.
module Theorem2 where

open import Equality
open import Types
open import Kernel as K
open import Cps as C
open import Translations
open import Extensionality

-- Part 1.
direct∘cpsV : (V : K.Value var τ) → directV (cpsV V) ≡ V
direct∘cps  : (M : K.Term var Δ τ) → direct (cps M) ≡ M
direct∘cpsK : (K : K.Cont var Δ τ₁ τ₂) → directK (cpsK K) ≡ K
direct∘cpsV (Var x) = refl
direct∘cpsV (Num n) = refl
direct∘cpsV (Fun M) = cong Fun (extensionality λ x → direct∘cps (M x))
direct∘cpsV Shift   = refl
direct∘cps (Ret K V)     = cong₂ Ret (direct∘cpsK K) (direct∘cpsV V)
direct∘cps (Call K V W)  = cong₃ Call (direct∘cpsK K) (direct∘cpsV V) (direct∘cpsV W)
direct∘cps (Reset K M)   = cong₂ Reset (direct∘cpsK K) (direct∘cps M)
direct∘cps (ShiftIn K M) = cong₂ ShiftIn (direct∘cpsK K) (extensionality λ c → direct∘cps (M c))
direct∘cpsK KVar     = refl
direct∘cpsK KId      = refl
direct∘cpsK (KLet M) = cong KLet (extensionality λ x → direct∘cps (M x))

-- Part 2.
cps∘directV : (V : C.Value var τ) → cpsV (directV V) ≡ V
cps∘direct  : (M : C.Term var Δ τ) → cps (direct M) ≡ M
cps∘directK : (K : C.Cont var Δ τ₁ τ₂) → cpsK (directK K) ≡ K
cps∘directV (Var x) = refl
cps∘directV (Num n) = refl
cps∘directV (Fun M) = cong Fun (extensionality λ x → cps∘direct (M x))
cps∘directV Shift   = refl
cps∘direct (Ret K V)     = cong₂ Ret (cps∘directK K) (cps∘directV V)
cps∘direct (App V W K)   = cong₃ App (cps∘directV V) (cps∘directV W) (cps∘directK K)
cps∘direct (Reset K M)   = cong₂ Reset (cps∘directK K) (cps∘direct M)
cps∘direct (ShiftIn M K) = cong₂ ShiftIn (extensionality λ c → cps∘direct (M c)) (cps∘directK K)
cps∘directK KVar     = refl
cps∘directK KId      = refl
cps∘directK (KLam M) = cong KLam (extensionality λ x → cps∘direct (M x))

-- Part 3, with lemmas 9 and 10.
cps-substV : ∀ {W : var τ → K.Value var τ₁} {V W′} →
  K.SubstV W V W′ → C.SubstV (λ y → cpsV (W y)) (cpsV V) (cpsV W′)
cps-subst : ∀ {M : var τ → K.Term var Δ τ₁} {V M′} →
  K.Subst M V M′ → C.Subst (λ y → cps (M y)) (cpsV V) (cps M′)
cps-substK : ∀ {K : var τ → K.Cont var Δ τ₁ τ₂} {V K′} →
  K.SubstK K V K′ → C.SubstK (λ y → cpsK (K y)) (cpsV V) (cpsK K′)
cps-substV same     = same
cps-substV other    = other
cps-substV sNum     = sNum
cps-substV sShift   = sShift
cps-substV (sFun s) = sFun λ x → cps-subst (s x)
cps-subst (sRet c v)     = sRet (cps-substK c) (cps-substV v)
cps-subst (sCall c v w)  = sApp (cps-substK c) (cps-substV v) (cps-substV w)
cps-subst (sReset c s)   = sReset (cps-substK c) (cps-subst s)
cps-subst (sShiftIn c s) = sShiftIn (cps-substK c) λ x → cps-subst (s x)
cps-substK sKVar     = sKVar
cps-substK sKId      = sKId
cps-substK (sKLet s) = sKLam λ x → cps-subst (s x)

cps-withK : ∀ {K : K.Cont var Δ α β} {M M′} →
  K.WithK K {τ} M M′ → C.WithK (cpsK K) (cps M) (cps M′)
cps-withKᶜ : ∀ {K : K.Cont var Δ α β} {J J′} →
  K.WithKᶜ K {τ₁} {τ₂} J J′ → C.WithKᶜ (cpsK K) (cpsK J) (cpsK J′)
cps-withK (kRet w)     = kRet (cps-withKᶜ w)
cps-withK (kCall w)    = kApp (cps-withKᶜ w)
cps-withK (kReset w)   = kReset (cps-withKᶜ w)
cps-withK (kShiftIn w) = kShiftIn (cps-withKᶜ w)
cps-withKᶜ kVar     = kVar
cps-withKᶜ (kLet w) = kLam λ x → cps-withK (w x)

cps-preservesV : {V V′ : K.Value var τ} → V K.⇝ᵛ V′ → cpsV V C.⇝ᵛ cpsV V′
cps-preserves  : {M M′ : K.Term var Δ τ} → M K.⇝ M′ → cps M C.⇝ cps M′
cps-preservesK : {K K′ : K.Cont var Δ τ₁ τ₂} → K K.⇝ᶜ K′ → cpsK K C.⇝ᶜ cpsK K′
cps-preservesV η-v       = η-v
cps-preservesV (inFun r) = inFun λ x → cps-preserves (r x)
cps-preservesV stayᵛ     = stayᵛ
cps-preservesK η-let      = η-let
cps-preservesK (inKLet r) = inKLam λ x → cps-preserves (r x)
cps-preserves (β-v s w)    = β-v (cps-subst s) (cps-withK w)
cps-preserves (β-let s)    = β-let (cps-subst s)
cps-preserves β-S          = β-S
cps-preserves β-shift      = β-shift
cps-preserves β-R          = β-R
cps-preserves (inRetK r)   = inRetK (cps-preservesK r)
cps-preserves (inRetV r)   = inRetV (cps-preservesV r)
cps-preserves (inCallK r)  = inAppK (cps-preservesK r)
cps-preserves (inCallF r)  = inAppF (cps-preservesV r)
cps-preserves (inCallW r)  = inAppW (cps-preservesV r)
cps-preserves (inResetK r) = inResetK (cps-preservesK r)
cps-preserves (inResetM r) = inResetM (cps-preserves r)
cps-preserves (inShiftK r) = inShiftK (cps-preservesK r)
cps-preserves (inShiftM r) = inShiftM λ c → cps-preserves (r c)
cps-preserves stay         = stay
cps-preserves (r then s)   = cps-preserves r then cps-preserves s

-- Part 4, with lemmas 12 and 13.
direct-substV : ∀ {W : var τ → C.Value var τ₁} {V W′} →
  C.SubstV W V W′ → K.SubstV (λ y → directV (W y)) (directV V) (directV W′)
direct-subst : ∀ {M : var τ → C.Term var Δ τ₁} {V M′} →
  C.Subst M V M′ → K.Subst (λ y → direct (M y)) (directV V) (direct M′)
direct-substK : ∀ {K : var τ → C.Cont var Δ τ₁ τ₂} {V K′} →
  C.SubstK K V K′ → K.SubstK (λ y → directK (K y)) (directV V) (directK K′)
direct-substV same     = same
direct-substV other    = other
direct-substV sNum     = sNum
direct-substV sShift   = sShift
direct-substV (sFun s) = sFun λ x → direct-subst (s x)
direct-subst (sRet c v)     = sRet (direct-substK c) (direct-substV v)
direct-subst (sApp c v w)   = sCall (direct-substK c) (direct-substV v) (direct-substV w)
direct-subst (sReset c s)   = sReset (direct-substK c) (direct-subst s)
direct-subst (sShiftIn c s) = sShiftIn (direct-substK c) λ x → direct-subst (s x)
direct-substK sKVar     = sKVar
direct-substK sKId      = sKId
direct-substK (sKLam s) = sKLet λ x → direct-subst (s x)

direct-withK : ∀ {K : C.Cont var Δ α β} {M M′} →
  C.WithK K {τ} M M′ → K.WithK (directK K) (direct M) (direct M′)
direct-withKᶜ : ∀ {K : C.Cont var Δ α β} {J J′} →
  C.WithKᶜ K {τ₁} {τ₂} J J′ → K.WithKᶜ (directK K) (directK J) (directK J′)
direct-withK (kRet w)     = kRet (direct-withKᶜ w)
direct-withK (kApp w)     = kCall (direct-withKᶜ w)
direct-withK (kReset w)   = kReset (direct-withKᶜ w)
direct-withK (kShiftIn w) = kShiftIn (direct-withKᶜ w)
direct-withKᶜ kVar     = kVar
direct-withKᶜ (kLam w) = kLet λ x → direct-withK (w x)

direct-preservesV : {V V′ : C.Value var τ} → V C.⇝ᵛ V′ → directV V K.⇝ᵛ directV V′
direct-preserves  : {M M′ : C.Term var Δ τ} → M C.⇝ M′ → direct M K.⇝ direct M′
direct-preservesK : {K K′ : C.Cont var Δ τ₁ τ₂} → K C.⇝ᶜ K′ → directK K K.⇝ᶜ directK K′
direct-preservesV η-v       = η-v
direct-preservesV (inFun r) = inFun λ x → direct-preserves (r x)
direct-preservesV stayᵛ     = stayᵛ
direct-preservesK η-let      = η-let
direct-preservesK (inKLam r) = inKLet λ x → direct-preserves (r x)
direct-preserves (β-v s w)    = β-v (direct-subst s) (direct-withK w)
direct-preserves (β-let s)    = β-let (direct-subst s)
direct-preserves β-S          = β-S
direct-preserves β-shift      = β-shift
direct-preserves β-R          = β-R
direct-preserves (inRetK r)   = inRetK (direct-preservesK r)
direct-preserves (inRetV r)   = inRetV (direct-preservesV r)
direct-preserves (inAppK r)   = inCallK (direct-preservesK r)
direct-preserves (inAppF r)   = inCallF (direct-preservesV r)
direct-preserves (inAppW r)   = inCallW (direct-preservesV r)
direct-preserves (inResetK r) = inResetK (direct-preservesK r)
direct-preserves (inResetM r) = inResetM (direct-preserves r)
direct-preserves (inShiftK r) = inShiftK (direct-preservesK r)
direct-preserves (inShiftM r) = inShiftM λ c → direct-preserves (r c)
direct-preserves stay         = stay
direct-preserves (r then s)   = direct-preserves r then direct-preserves s
