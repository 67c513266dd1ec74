(** The size of a norm and of its prime factors: Proposition 6.1 of Louidor and Roth. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic all_field.
From Certify.Statements Require Import Zfr.
From Certify.Proofs Require Import Hadamard Det Norm NormChebotarev.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Set Default Proof Using "All".
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Bounds.
Variable p : nat.
Hypothesis pp : prime p.

(** * The norm of f(zeta) is a power of the product of its distinct conjugates *)

Section Conjugates.
Variables (z : algC) (f : {poly int}).
Hypothesis pz : p.-primitive_root z.
Let conj (t : 'F_p) := (map_poly intr f).[chi z t].
Let distinct := undup [seq conj t | t in predC1 (0 : 'F_p)].

Lemma conj_comp (t v : 'F_p) : (map_poly intr (f \Po 'X^t)).[chi z v] = conj (t * v).
Proof. by rewrite horner_int_comp (chiXn pp pz) natr_Zp mulrC. Qed.

(** An equation between conjugates is a multiple of Phi, so it survives zeta -> zeta^v. *)
Lemma conj_eq t u v : v != 0 -> (conj (t * v) == conj (u * v)) = (conj t == conj u).
Proof.
suff keep a b c : c != 0 -> conj a = conj b -> conj (a * c) = conj (b * c).
  by move=> v0; apply/eqP/eqP => [/(keep _ _ _ (invr_neq0 v0))|/keep-> //]; rewrite !mulfK.
move=> c0 ab; pose g := (f \Po 'X^a) - (f \Po 'X^b).
have gE x : (map_poly intr g).[chi z x] = conj (a * x) - conj (b * x).
  by rewrite rmorphB hornerD hornerN /= !conj_comp.
have [|q gq] := @Phi_dvd p pp z pz g; first by rewrite (gE 1) !mulr1 ab subrr.
by apply: subr0_eq; rewrite -gE gq rmorphM hornerM /= (Phi_root pp pz) // mulr0.
Qed.

(** An integer polynomial with one value at all the roots of Phi has that constant as its
    remainder, so the value is an integer. *)
Lemma fixed_is_integer (g : {poly int}) c :
  (forall v : 'F_p, v != 0 -> (map_poly intr g).[chi z v] = c) -> exists n : int, c = n%:~R.
Proof.
have [q [h [-> size_h]]] := Phi_division pp g; move=> fixed.
suff /polyP/(_ 0%N) : map_poly intr h - c%:P = 0.
  by rewrite coefB coef_map coefC coef0 /= => /subr0_eq <-; eexists.
apply: (@roots_geq_poly_eq0 _ _ [seq chi z t | t in predC1 (0 : 'F_p)]).
- apply/allP=> _ /imageP[v v0 ->]; rewrite /root hornerD hornerN hornerC -(fixed v v0).
  by rewrite rmorphD rmorphM hornerD hornerM /= (Phi_root pp pz) // mulr0 add0r subrr.
- by rewrite map_inj_uniq ?enum_uniq //; apply: chi_inj.
rewrite size_image card_nonzero // (leq_trans (size_add _ _)) // geq_max size_opp.
rewrite (leq_trans (size_poly _ _) size_h) (leq_trans (size_polyC_leq1 _)) //.
by rewrite -subn1 subn_gt0 prime_gt1.
Qed.

(** Each zeta -> zeta^v permutes the distinct conjugates, and so fixes their product. *)
Lemma prod_distinct_int : exists tau : int, \prod_(x <- distinct) x = tau%:~R.
Proof.
pose rep x := odflt 1 [pick t | (t != 0) && (conj t == x)].
have repP x : x \in distinct -> rep x != 0 /\ conj (rep x) = x.
  rewrite mem_undup => /imageP[t t0 ->]; rewrite /rep.
  by case: pickP => [u /andP[u0 /eqP] //|/(_ t)]; rewrite eqxx andbT [t != 0]t0.
apply: (@fixed_is_integer (\prod_(x <- distinct) (f \Po 'X^(rep x)))) => v v0.
rewrite rmorph_prod horner_prod (eq_bigr _ (fun x _ => conj_comp (rep x) v)).
rewrite -(big_map (fun x => conj (rep x * v)) xpredT id); apply: perm_big; set images := map _ _.
have uniq_images : uniq images.
  rewrite map_inj_in_uniq ?undup_uniq // => x y /repP[_ xE] /repP[_ yE] /eqP.
  by rewrite conj_eq // xE yE => /eqP.
apply: uniq_perm; rewrite ?undup_uniq //.
apply: (uniq_min_size uniq_images _ _).2; last by rewrite size_map.
by move=> _ /mapP[x /repP[x0 _] ->]; rewrite mem_undup image_f // inE mulf_neq0.
Qed.

(** Every conjugate occurs equally often. *)
Let repeats := #|[pred t | (t != 0) && (conj t == conj 1)]|.

Lemma big_conj (R : Type) (i : R) (op : Monoid.com_law i) G :
  \big[op/i]_(t | t != 0) G (conj t) = \big[op/i]_(x <- distinct) iterop repeats op (G x) i.
Proof.
rewrite -(@big_image _ i op _ _ conj (predC1 0) G) -[LHS]big_undup_iterop_count.
apply: eq_big_seq => x; rewrite mem_undup => /imageP[u u0 ->]; congr iterop.
rewrite -sum1_count big_image_cond /repeats -sum1_card (reindex_inj (mulIf u0)).
by apply: eq_bigl => t /=; rewrite !inE mulf_eq0 (negPf u0) orbF -(conj_eq t 1 u0) mul1r.
Qed.

Lemma norm_power : exists c tau, (c * size distinct = p.-1)%N /\ resultant f (Phi p) = tau ^+ c.
Proof.
have [tau tauE] := prod_distinct_int; exists repeats, tau; split.
  have := big_conj addn_comoid (fun=> 1%N); rewrite /= sum1_card [#|_|](card_nonzero pp) => ->.
  rewrite -sum1_size big_distrr; apply: eq_bigr => x _.
  by rewrite /= (Monoid.iteropE addn_monoid) iter_addn_0 mulnC.
apply: (@intr_inj [numDomainType of algC]); rewrite (resultant_Phi pp pz) rmorphX /= -tauE.
by rewrite -prodrXl; apply: (big_conj _ id).
Qed.
End Conjugates.

(** * Hadamard's bound *)

Variables (r : nat) (S I : 'I_r -> 'F_p).

Lemma minor_bound (z : algC) (t : 'F_p) :
  p.-primitive_root z -> `|minor (chi z t) S I| ^+ 2 <= (r ^ r)%:R.
Proof.
move=> pz; rewrite (minor_chi pp pz); apply: le_trans (hadamard _) _.
under eq_bigr do under eq_bigr do rewrite mxE (norm_chi pp pz) expr1n.
by rewrite sumr_const prodr_const !card_ord natrX.
Qed.

Lemma norm_bound : (Norm S I ^ 2 <= r ^ (r * p.-1))%N.
Proof.
have [z pz] := C_prim_root_exists (prime_gt0 pp).
rewrite -leC_nat natrX (NormE pp pz) -prodrXl expnM natrX -(card_nonzero pp) -prodr_const.
by apply: ler_prod => t _; rewrite exprn_ge0 // minor_bound.
Qed.

Hypotheses (S_inj : injective S) (I_inj : injective I).

(** A divisor of nu is at most (r^(p-1) / p^(r-1))^(r/2). *)
Lemma divisor_bound d : (d %| nu S I)%N -> (d ^ 2 * (p ^ r.-1) ^ r <= (r ^ p.-1) ^ r)%N.
Proof.
move/(dvdn_leq (nu_gt0 pp S_inj I_inj)) => d_le; have := norm_bound.
rewrite (chebotarev pp S_inj I_inj).1 expnMn -!expnM [('C(_, _) * _)%N]mulnC -mul_bin_diag bin1.
by rewrite !(mulnC r); apply: leq_trans; rewrite leq_mul // leq_sqr.
Qed.

(** * The parts of the statement *)

Variable z : algC.
Hypothesis pz : p.-primitive_root z.

Lemma norm_integer : norm_is_nonzero_integer z S I.
Proof.
exists (resultant (minor 'X S I) (Phi p)); split=> //.
  by rewrite (resultant_minor pp pz) big_image.
rewrite -absz_gt0 -/(Norm S I) (chebotarev pp S_inj I_inj).1.
by rewrite muln_gt0 nu_gt0 // expn_gt0 prime_gt0.
Qed.

(** The norm is a c-th power, with c mu = p - 1. So q^c divides nu. *)
Lemma prime_factor_bound : norm_has_small_primes z S I.
Proof.
have [c [tau []]] := norm_power (minor 'X S I) pz.
rewrite (eq_image (frefl _) (fun t => horner_minor (chi z t) S I)) -/(mu z S I) => c_mu power.
split=> [|q pq qp qN]; first by rewrite -c_mu dvdn_mull.
have : (q ^ c %| Norm S I)%N.
  by move: qN; rewrite /Norm power abszX Euclid_dvdX // => /andP[/dvdn_exp2r].
rewrite (chebotarev pp S_inj I_inj).1 Gauss_dvdl => [/divisor_bound bound|]; last first.
  by rewrite coprimeXl // coprimeXr // prime_coprime // dvdn_prime2.
rewrite -{1}c_mu mulnA (mulnC 2%N) !expnM -expnMn.
by case: (mu z S I) => // m; rewrite leq_exp2r.
Qed.

(** [minor_factor], for the transposed matrix. *)
Lemma minor_differences : minor_has_differences z S I.
Proof.
have [f _ factors] := minor_factor pp I_inj S_inj.
exists ((map_poly intr f).[z] * \prod_(m < r) \prod_(s < r | (s < m)%N) -1).
  rewrite rpredM //; last by do 2![apply: rpred_prod => ? _]; rewrite rpredN rpred1.
  apply: rpred_horner (Aint_prim_root pz); apply/polyOverP=> i.
  by rewrite coef_map Aint_int.
have -> : minor z S I = minor z I S.
  by rewrite /minor -det_tr; congr (\det _); apply/matrixP=> m k; rewrite !mxE mulnC.
rewrite -horner_minor factors rmorphM hornerM -mulrA; congr (_ * _).
rewrite rmorph_prod horner_prod -big_split; apply: eq_bigr => m _.
rewrite rmorph_prod horner_prod -big_split; apply: eq_bigr => s _.
by rewrite rmorphB /= !map_polyXn hornerD hornerN !hornerXn mulN1r opprB.
Qed.
End Bounds.

Theorem cyclic_norm : cyclic_norm_statement.
Proof.
move=> p r z S I pp pz S_inj I_inj; split.
- exact: norm_integer.
- exact: prime_factor_bound.
- by split; [apply: (minor_bound pp S I 1 pz) | apply: norm_bound].
- exact: minor_differences.
exact: chebotarev.
Qed.
