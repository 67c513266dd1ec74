(** Chebotarev's theorem, that no minor of (zeta^(s i)) is zero, with the exact power of p in its
    norm.

    The minor is a Vandermonde product times f(zeta), where f is an integer polynomial. Each factor
    of the product has norm p. The norm of f(zeta) is f(1)^(p-1) mod p, and p does not divide
    f(1). *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic all_field.
From Certify.Statements Require Import Zfr.
From Certify.Proofs Require Import Common Det DetResultant Norm.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Set Default Proof Using "All".
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Local Notation "f .[| x |]" := (map_poly intr f).[x] (at level 2, format "f .[| x |]").

Lemma horner_int_comp (R : comRingType) (f : {poly int}) k (x : R) :
  (f \Po 'X^k).[|x|] = f.[|x ^+ k|].
Proof. by rewrite map_comp_poly horner_comp map_polyXn hornerXn. Qed.

(** A root of multiplicity n at 1 kills the first n moments of the exponents: apply x d/dx. *)
Lemma moments (R : comRingType) (T : finType) (d : T -> nat) j n (c : T -> R) q :
  \sum_k c k *: 'X^(d k) = q * ('X - 1) ^+ n -> (j < n)%N -> \sum_k c k * (d k)%:R ^+ j = 0.
Proof.
elim: j n c q => [|j IH] [|n] // c q E jn.
  move/(congr1 (horner^~ 1)): E; rewrite hornerM horner_exp hornerXsubC subrr expr0n mulr0.
  rewrite horner_sum => at1; rewrite -[RHS]at1; apply: eq_bigr => k _.
  by rewrite hornerZ hornerXn expr1n.
under eq_bigr do rewrite exprS mulrA.
apply: (IH n _ ('X * (q^`() * ('X - 1) + q *+ n.+1))) => //.
transitivity ('X * (q * ('X - 1) ^+ n.+1)^`()).
  rewrite -E linear_sum mulr_sumr; apply: eq_bigr => k _.
  rewrite /= derivZ derivXn -scalerAr -scalerA; congr (_ *: _).
  by rewrite scaler_nat mulrnAr -exprS; case: (d k).
by rewrite derivM deriv_exp derivXsubC mul1r -mulrA mulrDl exprS mulrA mulrnAr mulrnAl.
Qed.

(** Division by a monic polynomial of degree n. *)
Lemma monic_division (R : comRingType) n (f Q : {poly R}) : Q \is monic -> size Q = n.+1 ->
  exists q h, f = q * Q + h /\ (size h <= n)%N.
Proof.
move=> Q_monic size_Q; eexists; eexists; split; first exact: Pdiv.RingMonic.rdivp_eq.
by rewrite -ltnS -size_Q Pdiv.Ring.ltn_rmodp monic_neq0.
Qed.

Section Chebotarev.
Variable p : nat.
Hypothesis pp : prime p.

(** * The cyclotomic polynomial *)

Lemma Phi_prod (F : fieldType) (a : F) : p.-primitive_root a ->
  map_poly intr (Phi p) = \prod_(t : 'F_p | t != 0) ('X - (chi a t)%:P).
Proof.
move=> pa; have monic_F : (map_poly intr (Phi p) : {poly F}) \is monic by apply/monic_map/monic_Phi.
rewrite [LHS](@all_roots_prod_XsubC _ _ [seq chi a t | t in predC1 (0 : 'F_p)]).
- by rewrite (monicP monic_F) scale1r big_image.
- rewrite size_image card_nonzero // prednK ?prime_gt0 // size_map_poly_id0 ?size_Phi //.
  by rewrite (monicP (monic_Phi pp)) oner_neq0.
- by apply/allP=> _ /imageP[t t0 ->]; apply/eqP/Phi_root.
by rewrite uniq_rootsE map_inj_uniq ?enum_uniq //; apply: chi_inj.
Qed.

Lemma Phi_division (f : {poly int}) : exists q h, f = q * Phi p + h /\ (size h <= p.-1)%N.
Proof. by apply: monic_division; rewrite ?monic_Phi ?size_Phi ?prednK ?prime_gt0. Qed.

Section Complex.
Variable z : algC.
Hypothesis pz : p.-primitive_root z.

(** A difference of two p-th roots of unity has norm Phi(1) = p. *)
Lemma norm_diff (x y : 'F_p) : x != y ->
  \prod_(t | t != 0) `|chi z (t * x) - chi z (t * y)| = p%:R.
Proof.
rewrite eq_sym -subr_eq0 => d0; rewrite -normr_nat -(Phi_at1 pp) (Phi_prod pz).
rewrite horner_prod normr_prod [RHS](reindex_inj (mulIf d0)).
apply: eq_big => [t|t _] /=; first by rewrite mulf_eq0 (negPf d0) orbF.
rewrite hornerXsubC -[RHS]mulr1 -[X in _ = _ * X](norm_chi pp pz (t * x)) -normrM mulrBl mul1r.
by rewrite -(chiD pp pz) -mulrDr subrK.
Qed.

(** Phi is the minimal polynomial of zeta, so it leaves no remainder. *)
Lemma Phi_dvd (f : {poly int}) : f.[|z|] = 0 -> exists q, f = q * Phi p.
Proof.
have [q [h [-> size_h]]] := Phi_division f.
rewrite rmorphD rmorphM hornerD hornerM /= (Phi_root pp pz (oner_neq0 _)) mulr0 add0r => /eqP.
have [m [mE _] m_min] := minCpolyP z; rewrite -/(root _ z).
rewrite (eq_map_poly (fun x => esym (ratr_int _ x))).
rewrite (map_poly_comp [additive of (ratr : rat -> algC)] intr) m_min => m_dvd.
suff -> : h = 0 by exists q; rewrite addr0.
have size_rat : size (map_poly intr h : {poly rat}) = size h.
  by rewrite size_map_inj_poly //; apply: intr_inj.
apply/eqP; rewrite -size_poly_eq0 -size_rat size_poly_eq0; apply: contraT => /dvdp_leq/(_ m_dvd).
rewrite size_rat -(size_map_poly [rmorphism of (ratr : rat -> algC)]) -mE.
by rewrite (minCpoly_cyclotomic pz) size_cyclotomic totient_prime // ltnNge size_h.
Qed.
End Complex.

(** An identity in zeta holds mod p with 1 for zeta. So N(f(zeta)) = f(1)^(p-1) mod p. *)
Lemma resultant_mod (f : {poly int}) :
  (resultant f (Phi p))%:~R = \prod_(t : 'F_p | t != 0) f.[|1 : 'F_p|].
Proof.
have [z pz] := C_prim_root_exists (prime_gt0 pp).
pose g := (resultant f (Phi p))%:P - \prod_(t : 'F_p | t != 0) (f \Po 'X^t).
have gE (R : comRingType) (x : R) :
    g.[|x|] = (resultant f (Phi p))%:~R - \prod_(t : 'F_p | t != 0) f.[|x ^+ t|].
  rewrite rmorphB rmorph_prod /= map_polyC hornerD hornerN hornerC horner_prod.
  by congr (_ - _); apply: eq_bigr => t _; rewrite horner_int_comp.
have /(Phi_dvd pz)[q gq] : g.[|z|] = 0 by rewrite gE (resultant_Phi pp pz) subrr.
have : g.[|1 : 'F_p|] = 0 by rewrite gq rmorphM hornerM /= Phi_at1 // char_Fp_0 // mulr0.
by rewrite gE => /subr0_eq->; apply: eq_bigr => t _; rewrite expr1n.
Qed.

(** * The Vandermonde factor *)

Variables (r : nat) (S I : 'I_r -> 'F_p).
Hypotheses (S_inj : injective S) (I_inj : injective I).

(** If mod p each x^(I k) is a multiple of (x-1)^r plus row k of M, then M is invertible. For a
    combination of rows that vanished would have r zero moments, at r distinct exponents. *)
Lemma remainders_independent (M : 'M['F_p]_r) (q : 'I_r -> {poly 'F_p}) :
  (forall k, 'X^(I k) = q k * ('X - 1) ^+ r + \sum_a M k a *: 'X^a) -> \det M != 0.
Proof.
move=> division; apply/det0P=> -[v v_neq0 /rowP vM].
have /moments zero_moments : \sum_k v 0 k *: 'X^(I k) = (\sum_k v 0 k *: q k) * ('X - 1) ^+ r.
  under eq_bigr => k _ do rewrite division scalerDr scalerAl scaler_sumr.
  rewrite big_split /= -mulr_suml exchange_big /= [X in _ + X]big1 ?addr0 // => a _.
  under eq_bigr do rewrite scalerA.
  by rewrite -scaler_suml; move: (vM a); rewrite !mxE => ->; rewrite scale0r.
case/negP: (vandermonde I_inj); rewrite -det_tr; apply/det0P; exists v => //; apply/rowP=> j.
by rewrite !mxE -[RHS](zero_moments j) //; apply: eq_bigr => k _; rewrite !mxE natr_Zp.
Qed.

(** Divide each y^(I k) by Q, whose roots are the x^s. The remainders form a matrix M over Z[x],
    and f is its determinant. At x = 1, Q becomes (y-1)^r. *)
Lemma minor_factor : exists2 f : {poly int}, f.[|1 : 'F_p|] != 0 &
  minor 'X S I = f * \prod_(i < r) \prod_(l < r | (l < i)%N) ('X^(S i) - 'X^(S l)).
Proof.
pose y m : {poly int} := 'X^(S m); pose Q := \prod_m ('X - (y m)%:P).
have /fin_all_exists[q /fin_all_exists[c division]] k :
    exists q (c : 'I_r -> {poly int}), 'X^(I k) = q * Q + \sum_a c a *: 'X^a.
  have [||q [h [-> size_h]]] := @monic_division _ r 'X^(I k) Q; first exact: monic_prod_XsubC.
    by rewrite size_prod_XsubC [index_enum _]unlock -enumT size_enum_ord.
  exists q, (fun a => h`_a); congr (_ + _); rewrite -poly_def; apply/polyP=> a.
  by rewrite coef_poly; case: ltnP => // /(leq_trans size_h)/(nth_default 0).
exists (\det (\matrix_(k, a) c k a)); last first.
  rewrite -(vandermondeE y) -det_mulmx -det_tr; congr (\det _); apply/matrixP=> m k.
  rewrite !mxE exprM -/(y m) -[LHS]hornerXn division hornerD hornerM horner_prod (bigD1 m) //=.
  rewrite hornerXsubC subrr mul0r mulr0 add0r horner_sum; apply: eq_bigr => a _.
  by rewrite hornerZ hornerXn !mxE.
pose at1 := [rmorphism of horner_eval (1 : 'F_p) \o map_poly (intr : int -> 'F_p)].
have y_at1 m : at1 (y m) = 1 by rewrite /= map_polyXn horner_evalE hornerXn expr1n.
rewrite -[_.[_]]/(at1 _); clearbody at1; rewrite -det_map_mx.
have Q_at1 : map_poly at1 Q = ('X - 1) ^+ r.
  rewrite rmorph_prod (eq_bigr (fun=> 'X - 1)) ?prodr_const ?card_ord // => m _.
  by rewrite rmorphB /= map_polyX map_polyC /= y_at1.
apply: (@remainders_independent _ (fun k => map_poly at1 (q k))) => k.
rewrite -(map_polyXn at1) division rmorphD rmorphM rmorph_sum /= Q_at1; congr (_ + _).
by apply: eq_bigr => a _; rewrite map_polyZ map_polyXn !mxE.
Qed.

Lemma norm_vandermonde (z : algC) : p.-primitive_root z ->
  \prod_(t : 'F_p | t != 0)
    `|(\prod_(i < r) \prod_(l < r | (l < i)%N) ('X^(S i) - 'X^(S l))).[|chi z t|]|
  = p%:R ^+ 'C(r, 2).
Proof.
move=> pz; under eq_bigr => t _ do rewrite rmorph_prod horner_prod normr_prod.
rewrite exchange_big -triangular_sum big_mkord -prodrXr; apply: eq_bigr => i _ /=.
under eq_bigr => t _ do rewrite rmorph_prod horner_prod normr_prod.
rewrite exchange_big /= (eq_bigr (fun=> p%:R)) => [|l li].
  by rewrite (big_ord_narrow (ltnW (ltn_ord i))) prodr_const card_ord.
rewrite -(@norm_diff z pz (S i) (S l)) ?(inj_eq S_inj) -1?val_eqE ?gtn_eqF //; apply: eq_bigr => t _.
by rewrite rmorphB /= !map_polyXn hornerD hornerN !hornerXn !(chiXn pp pz) !natr_Zp.
Qed.

Theorem chebotarev : norm_has_power_of_p S I.
Proof.
have [f f_at1 factors] := minor_factor; have [z pz] := C_prim_root_exists (prime_gt0 pp).
suff N : Norm S I = (absz (resultant f (Phi p)) * p ^ 'C(r, 2))%N.
  rewrite /norm_has_power_of_p /nu N mulnK ?expn_gt0 ?prime_gt0 //; split=> //.
  by rewrite (dvdn_charf (char_Fp pp)) -intr_eq0_abs resultant_mod; apply/prodf_neq0.
apply/eqP; rewrite -eqC_nat (NormE pp pz) natrM natrX -(norm_vandermonde pz); apply/eqP.
under eq_bigr => t _ do rewrite -horner_minor factors rmorphM hornerM normrM /=.
by rewrite big_split /= -normr_prod -(resultant_Phi pp pz) -intr_norm -abszE.
Qed.

Corollary nu_gt0 : (0 < nu S I)%N.
Proof. by case: chebotarev => _; case: (nu S I); rewrite ?dvdn0. Qed.

Corollary dvdn_nu q : prime q -> q != p -> (q %| nu S I)%N = (q %| Norm S I)%N.
Proof.
move=> pq /negPf qp.
by rewrite chebotarev.1 Euclid_dvdM // Euclid_dvdX // (dvdn_prime2 pq pp) qp orbF.
Qed.
End Chebotarev.
