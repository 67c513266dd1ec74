(** Lemma minor-divisors. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Matrices Minors.
From Certify.Proofs Require Import Common.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** The minors of the image of a matrix are the images of its minors. *)
Lemma mapped_minors (R K : ringType) (phi : {rmorphism R -> K}) r c (A : 'M[R]_(r, c))
    (killed : pred R) : (forall m, (phi m == 0) = killed m) ->
  no_zero_minor (map_mx phi A) <-> every_minor A (fun m => ~~ killed m).
Proof.
move=> kernel; split=> mds s f g f_inj g_inj; have := mds s f g f_inj g_inj;
  by rewrite -map_mxsub det_map_mx kernel.
Qed.

(** The argument for both rings: if the members of S divide minors, and the minors divide powers
    of their product, then a minor is killed exactly when a member of S is. *)
Lemma exact_list (R : ringType) (K : fieldType) (phi : {rmorphism R -> K}) r c (A : 'M[R]_(r, c))
    (divides : rel R) (T : eqType) (S : seq T) (value : T -> R) :
  (forall d m, divides d m -> phi d == 0 -> phi m == 0) ->
  (forall p, p \in S -> some_minor A (divides (value p))) ->
  every_minor A (fun m => exists e, divides m ((\prod_(p <- S) value p) ^+ e)) ->
  no_zero_minor (map_mx phi A) <-> ~~ has (fun p => phi (value p) == 0) S.
Proof.
move=> multiples witness smooth; rewrite (@mapped_minors _ _ _ _ _ _ (fun m => phi m == 0)) //.
split=> [mds|none s f g f_inj g_inj].
  apply/hasPn => p /witness[s [f [g [f_inj g_inj /multiples]]]].
  by move/contra; apply; apply: mds.
have [e /multiples/contra] := smooth s f g f_inj g_inj; apply.
by rewrite rmorphX expf_neq0 // rmorph_prod prodf_seq_eq0.
Qed.

(** * The integers *)

Lemma integer_kernel (K : fieldType) q m : q \in [char K] -> (m%:~R == 0 :> K) = (q %| m)%Z.
Proof. by move=> char; rewrite intr_eq0_abs -(dvdn_charf char). Qed.

Lemma integer_minors (K : fieldType) q r c (A : 'M[int]_(r, c)) : q \in [char K] ->
  no_zero_minor (read_in K A) <-> every_minor A (fun m => ~~ (q %| m)%Z).
Proof. by move=> char; apply: mapped_minors => m; apply: integer_kernel. Qed.

Lemma integer_minor_divisors : integer_divisors.
Proof.
move=> r c A K q char; split=> [|S witness smooth]; first exact: integer_minors.
rewrite -has_pred1 (@eq_in_has _ _ (fun p => p%:Z%:~R == 0 :> K)) => [|p /witness[p_prime _]].
  apply: (@exact_list _ _ _ _ _ _ (fun d m => d %| m)%Z) smooth => [d m|p /witness[] //].
  by rewrite /= !(integer_kernel _ char) => /(dvdz_trans _); apply.
by rewrite (integer_kernel _ char) dvdzE /= dvdn_prime2 ?(charf_prime char) // eq_sym.
Qed.

(** A prime occurs fewer than n times in a number of n bits. *)
Lemma integer_exponent m b e n : (0 < m -> m < 2 ^ n -> m %| b ^ e -> m %| b ^ n)%N.
Proof.
move=> m_gt0 bits m_be; apply/dvdn_partP => // p; rewrite mem_primes => /and3P[p_prime _ p_m].
have := dvdn_trans p_m m_be; rewrite Euclid_dvdX // => /andP[p_b _].
rewrite p_part (dvdn_trans _ (dvdn_exp2r n p_b)) // dvdn_exp2l // -(@leq_exp2l 2) //.
rewrite (leq_trans _ (ltnW bits)) // (leq_trans _ (dvdn_leq m_gt0 (pfactor_dvdnn p m))) //.
by case: (logn p m) => // k; rewrite leq_exp2r ?prime_gt1.
Qed.

(** * The polynomials *)

Section Polynomials.
Variables (k K : fieldType) (phi : {rmorphism {poly k} -> K}).

Lemma killed_multiples d m : d %| m -> phi d == 0 -> phi m == 0.
Proof. by move=> /dvdpP[h ->] /eqP d0; rewrite rmorphM d0 mulr0. Qed.

(** A polynomial that q does not divide is invertible modulo q. *)
Lemma polynomial_kernel q m : irreducible_poly q -> phi q = 0 -> (phi m == 0) = (q %| m).
Proof.
move=> irr q0; apply/eqP/idP => [m0|/killed_multiples]; last by rewrite q0 => /(_ (eqxx _))/eqP.
have [|/eqp_dvdl<-] := irredp_XsubCP irr (dvdp_gcdl q m); last exact: dvdp_gcdr.
rewrite gcdp_eqp1 => /Bezout_eq1_coprimepP[[u v] /(congr1 phi)/eqP].
by rewrite rmorphD !rmorphM q0 m0 !mulr0 addr0 rmorph1 eq_sym oner_eq0.
Qed.

(** Each factor b takes a proper factor out of m, until a constant is left. *)
Lemma polynomial_exponent (m b : {poly k}) e n :
  m != 0 -> (size m <= n)%N -> m %| b ^+ e -> m %| b ^+ n.
Proof.
elim: n m => [|n IH] m m0; first by rewrite size_poly_leq0 (negPf m0).
move=> short m_be; have [/(coprimep_expr e) apart|common] := boolP (coprimep m b).
  by rewrite -(Gauss_dvdpl _ apart) dvdp_mull.
have E := divpK (dvdp_gcdl m b); have d0 : gcdp m b != 0 by rewrite gcdp_eq0 (negPf m0).
rewrite -E exprSr dvdp_mul ?dvdp_gcdr // IH //.
- by rewrite dvdp_div_eq0 ?dvdp_gcdl.
- rewrite size_divp // leq_subLR (leq_trans short) // -add1n leq_add2r.
  by move: common d0; rewrite coprimep_def -size_poly_eq0; case: (size _) => [|[]].
by apply: dvdp_trans m_be; rewrite -[X in _ %| X]E dvdp_mulIl.
Qed.
End Polynomials.

Lemma polynomial_minor_divisors : polynomial_divisors.
Proof.
move=> k K r c A phi q q_monic irr q0; have kernel m := polynomial_kernel m irr q0.
split=> [|S witness smooth]; first exact: mapped_minors.
rewrite -has_pred1 (@eq_in_has _ _ (fun p => phi p == 0)) => [|p /witness[p_monic p_irr _]].
  by apply: (@exact_list _ _ _ _ _ _ _ _ _ id (@killed_multiples _ _ phi)) smooth => p /witness[].
rewrite kernel; apply/eqP/idP => [->//|q_p]; apply/esym/eqP.
by rewrite -eqp_monic // p_irr // gtn_eqF // irr.1.
Qed.

Theorem minor_divisors : minor_divisors_statement.
Proof.
split; [exact: integer_minor_divisors|exact: polynomial_minor_divisors| |].
  split=> [m b e n|]; last exact: polynomial_exponent.
  by rewrite -absz_gt0 !dvdzE !abszX; apply: integer_exponent.
move=> K r c; split=> [A /charf0P char0|R A phi [s [f [g [f_inj g_inj zero]]]] mds].
  by apply: (@mapped_minors _ _ _ _ _ _ (eq_op^~ 0)) => m; rewrite /= intr_eq0_abs char0 absz_eq0.
by have := mds s f g f_inj g_inj; rewrite -map_mxsub det_map_mx zero rmorph0 eqxx.
Qed.
