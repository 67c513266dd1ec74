(** pairing-criterion: Lemma 5.1 of Louidor and Roth, and the method [pairing]. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic finfield.
From Certify.Statements Require Import Zfr Pairing.
From Certify.Proofs Require Import Common Det Norm NormBlock PairingTree.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** * Even classes are classes that pair off *)
Section Pairs.
Variables (T : finType) (U : eqType) (key : T -> U).
Local Notation fibre u := [set t | key t == u].

(** List each fibre, and exchange the places 2i and 2i + 1. *)
Lemma pair_up : (forall t, ~~ odd #|fibre (key t)|) ->
  exists2 mate, involutive mate & forall t, mate t != t /\ key (mate t) = key t.
Proof.
move=> even; pose list t := enum (fibre (key t)); pose place t := index t (list t).
pose flip i := if odd i then i.-1 else i.+1; pose mate t := nth t (list t) (flip (place t)).
have listed t : t \in list t by rewrite mem_enum inE.
have in_range t : (flip (place t) < size (list t))%N.
  have := listed t; rewrite -index_mem -/(place t) /flip; case: ifP => [_|even_i].
    exact/leq_ltn_trans/leq_pred.
  rewrite leq_eqVlt => /predU1P[last_place|//].
  by have := even t; rewrite cardE -last_place /= even_i.
have same_key t : key (mate t) = key t.
  by have := mem_nth t (in_range t); rewrite mem_enum inE => /eqP.
have same_list t : list (mate t) = list t by rewrite /list same_key.
have mate_place t : place (mate t) = flip (place t).
  by rewrite {1}/place same_list index_uniq ?enum_uniq.
exists mate => t.
  have flipK : involutive flip by case=> // i; rewrite /flip /=; case E: (odd i); rewrite /= E.
  by rewrite {1}/mate same_list mate_place flipK nth_index.
split=> //; apply/eqP=> /(congr1 place)/(congr1 odd); rewrite mate_place /flip.
by case: (place t) => //= i; case E: (odd i); rewrite /= E.
Qed.

(** In a fibre, as many elements come before their mates as after. *)
Lemma paired_even mate u : involutive mate -> (forall t, mate t != t /\ key (mate t) = key t) ->
  ~~ odd #|fibre u|.
Proof.
move=> mateK mates; pose before := [set t | (enum_rank t < enum_rank (mate t))%N].
rewrite -(cardsID before); suff -> : #|fibre u :&: before| = #|fibre u :\: before|.
  by rewrite addnn odd_double.
rewrite -(card_preimset _ (can_inj mateK)); apply: eq_card => t; have [moved same] := mates t.
by rewrite !inE mateK same andbC -leqNgt ltn_neqAle val_eqE (inj_eq enum_rank_inj) moved.
Qed.
End Pairs.

Lemma even_paired p n : even_iff_paired p n.
Proof.
move=> value; split=> [even|[mate mateK mates] y].
  by apply: (@pair_up _ _ (fun pi => value pi ^+ n.+1)) => pi; apply: even.
exact: (@paired_even _ _ (fun pi => value pi ^+ n.+1) mate).
Qed.

Section Criterion.
Variables (p n : nat) (w : 'F_p).
Local Notation r := n.+1.
Hypotheses (p_prime : prime p) (r_gt2 : (2 < r)%N) (r_divides : (r %| p.-1)%N).
Hypotheses (prim_2 : two_is_primitive p) (prim_w : r.-primitive_root w).
Local Notation S := (fun m : 'I_r => w ^+ m).
Implicit Types (h x : 'I_n -> 'F_p) (c y : 'F_p).

Let roots_S : lists_roots S := powers_list_roots p_prime r_divides prim_w.

Lemma p_odd : odd p.
Proof.
by case: (even_prime p_prime) => // p2; move/dvdn_leq: r_divides; rewrite p2 => /(_ isT)/(leq_trans r_gt2).
Qed.

(** * The minor on 0, x_1, ..., x_(r-1), at a root a of order p in characteristic 2 *)
Section Minor.
Variables (K : fieldType) (a : K).
Hypotheses (char2 : 2%N \in [char K]) (prim_a : p.-primitive_root a).
Local Notation e := (@chi K p a).

Lemma natr_parity k : k%:R = (odd k)%:R :> K.
Proof. by rewrite -modn2 (GRing.natr_mod_char char2). Qed.

(** The only relation mod 2 among the powers of a is their sum. Squaring carries a relation
    to every conjugate of a, because 2 is primitive; then invert the Fourier transform. *)
Lemma only_relation (k : 'F_p -> nat) :
  \sum_y (k y)%:R * e y = 0 -> forall y, (k y)%:R = (k 0)%:R :> K.
Proof.
move=> relation; pose transform t := \sum_y (k y)%:R * e (t * y).
have conjugates t : t != 0 -> transform t = 0.
  move=> t0; have [|[i _] /= ->] := @prim_rootP _ _ _ prim_2 t.
    by rewrite -(fermat t0) card_Fp // subn1.
  elim: i => [|i IH]; first by rewrite -[RHS]relation; apply: eq_bigr => y _; rewrite mul1r.
  rewrite -[RHS](Frobenius_aut0 char2) -IH rmorph_sum; apply: eq_bigr => y _.
  by rewrite rmorphM rmorph_nat /= Frobenius_autE (chiXn p_prime prim_a) exprSr mulrAC.
suff constant y : (k y)%:R = transform 0 by move=> y; rewrite !constant.
transitivity (\sum_t transform t * e (t * - y)); last first.
  by rewrite (bigD1 0) //= mul0r mulr1 [X in _ + X]big1 ?addr0 // => t /conjugates->; rewrite mul0r.
under eq_bigr do rewrite mulr_suml.
rewrite exchange_big /= -(sum_delta y (fun y => (k y)%:R)); apply: eq_bigr => u _.
under eq_bigr do rewrite -mulrA -(chiD p_prime prim_a) -mulrDr.
by rewrite -mulr_sumr (sum_chi p_prime prim_a) (natr_parity p) p_odd mulr1 subr_eq0 eq_sym mulrC.
Qed.

Variables (I : 'I_r -> 'F_p) (x : 'I_n -> 'F_p).
Hypotheses (I0 : I ord0 = 0) (Ix : forall s, I (lift ord0 s) = x s).

(** Signs vanish, and each permutation of 0, ..., r-1 is a shift of one that fixes 0. *)
Lemma minor_by_forms : minor a S I = \sum_pi \sum_m e (form w pi x * S m).
Proof.
have shift_inj (u : 'S_n * 'I_r) : injective (fun k => lift_perm ord0 ord0 u.1 k + u.2).
  by move=> i j /addIr/perm_inj.
have shift_bij : bijective (fun u => perm (shift_inj u)).
  apply: inj_card_bij; last by rewrite card_prod !card_Sn card_ord factS mulnC.
  case=> s m [t l] /permP E; have ml : m = l.
    by move: (E ord0); rewrite !(permE (shift_inj _)) /= !lift_perm_id => /addrI.
  congr (_, _) => //; apply/permP=> k; move: (E (lift ord0 k)).
  by rewrite !(permE (shift_inj _)) /= !lift_perm_lift ml => /addIr/lift_inj.
rewrite -[a]/(e 1) (minor_chi p_prime prim_a) -det_tr pair_bigA /determinant.
rewrite (reindex _ (onW_bij _ shift_bij)); apply: eq_bigr => -[s m] _ /=.
rewrite (oppr_char2 char2) expr1n mul1r big_ord_recl !mxE I0 mulr0 mul1r mulr_suml.
rewrite (big_morph e (chiD p_prime prim_a) (erefl : e 0 = 1)); apply: eq_bigr => k _.
rewrite !mxE (permE (shift_inj (s, m))) /= lift_perm_lift (prim_expr_mod prim_w) exprD Ix mul1r.
by rewrite mulrC mulrA.
Qed.

(** The number of values in the class of y. *)
Definition kappa y := #|[set pi | form w pi x ^+ r == y ^+ r]|.

Lemma kappaE y : (kappa y)%:R = \sum_pi (form w pi x ^+ r == y ^+ r)%:R :> K.
Proof.
by rewrite /kappa -sum1_card natr_sum big_mkcond; apply: eq_bigr => s _; rewrite !inE; case: ifP.
Qed.

Lemma minor_by_classes : minor a S I = \sum_y ((if y == 0%R then r else 1) * kappa y)%N%:R * e y.
Proof.
rewrite minor_by_forms; under [RHS]eq_bigr do rewrite natrM kappaE mulr_sumr mulr_suml.
rewrite [RHS]exchange_big; apply: eq_bigr => s _ /=; set L := form w s x.
under eq_bigr => m _ do rewrite -(sum_delta (L * _) e).
rewrite exchange_big; apply: eq_bigr => y _ /=; rewrite -mulr_suml; congr (_ * _).
have [->|L0] := eqVneq L 0.
  under eq_bigr do rewrite mul0r.
  rewrite sumr_const card_ord expr0n ![0 == _]eq_sym expf_eq0 /=.
  by case: (y == 0); rewrite ?mulr1 ?mulr0 ?mul0rn.
under eq_bigr do rewrite eq_sym.
rewrite (count_cls p_prime r_divides roots_S _ _ L0) eq_sym.
by case: (y =P 0) => [->|_]; rewrite ?mul1r // expr0n expf_eq0 (negPf L0) /= mulr0.
Qed.

(** There are (r-1)! values in all. *)
Lemma kappa_total (J : finType) (g : J -> 'F_p) :
  lists_cosets r g -> (kappa 0)%:R + \sum_j (kappa (g j))%:R = n`!%:R :> K.
Proof.
move=> cosets; have [_ g0 _] := cosets; under eq_bigr do rewrite kappaE.
rewrite kappaE exchange_big -big_split -card_Sn -sumr_const; apply: eq_bigr => s _ /=.
under eq_bigr => j _ do rewrite -(count_cls p_prime r_divides roots_S _ _ (g0 j)).
rewrite -(big_cosets p_prime r_divides roots_S cosets _ (fun t => (form w s x == t)%:R)) /=.
rewrite expr0n expf_eq0 /= -[RHS](sum_delta (form w s x) (fun=> 1)) [RHS](bigD1 0) //= mulr1.
by congr (_ + _); apply: eq_bigr => t _; rewrite mulr1.
Qed.

Lemma minor_eq0 : minor a S I = 0 <-> even_classes (fun pi => form w pi x).
Proof.
rewrite minor_by_classes; split=> [/only_relation constant|even]; last first.
  by apply: big1 => y _; rewrite natrM (natr_parity (kappa y)) (negPf (even y)) mulr0 mul0r.
have others y : y != 0 -> (kappa y)%:R = (r * kappa 0%R)%:R :> K.
  by move=> y0; move: (constant y); rewrite (negPf y0) mul1n.
suff kappa0 : (kappa 0)%:R = 0 :> K.
  move=> y; rewrite -dvdn2 (dvdn_charf char2) -/(kappa y).
  by have [->|/others->] := eqVneq y 0; rewrite ?natrM kappa0 ?mulr0.
have [g cosets] := cosets_exist p_prime r_divides; have [_ g0 _] := cosets.
have := kappa_total cosets; rewrite (eq_bigr _ (fun j _ => others _ (g0 j))).
rewrite sumr_const card_ord -mulrnA mulnC mulnA divnK // (natr_parity (_ * _)) (natr_parity n`!).
rewrite oddM -subn1 oddB ?prime_gt0 // p_odd /= addr0 => ->.
by have := @dvdn_fact 2 n r_gt2; rewrite dvdn2 => /negPf->.
Qed.
End Minor.

(** * The blocks *)
Variable F : fieldType.
Hypothesis charF : 2%N \in [char F].

(** Shift the first block to 0. *)
Lemma blocks_invertible (I : 'I_r -> 'F_p) x : (forall s, x s = I (lift ord0 s) - I ord0) ->
  invertible (H F I) <-> ~ even_classes (fun pi => form w pi x).
Proof.
move=> xE; have char_F2 : 2%N \in [char 'F_2] by apply: char_Fp.
have [|K [f [a prim_a]]] := @root_exists p p_prime [countFieldType of 'F_2].
  by rewrite -(dvdn_charf char_F2) dvdn2 p_odd.
have charK : 2%N \in [char K] by rewrite (fmorph_char f).
have by_minors : invertible (H F I) <-> forall b : K, p.-primitive_root b -> minor b S I != 0.
  apply: iff_trans (block_char p_prime r_divides I roots_S charF) _.
  apply: iff_trans (iff_sym (block_char p_prime r_divides I roots_S charK)) _.
  apply: (block_minor p_prime r_divides I roots_S _ prim_a).
  by rewrite -(dvdn_charf charK) dvdn2 p_odd.
have vanishes (b : K) :
    p.-primitive_root b -> minor b S I == 0 <-> even_classes (fun pi => form w pi x).
  move=> prim_b; pose J k := 1 * I k - I ord0.
  apply: iff_trans _ (@minor_eq0 K b charK prim_b J x _ _); last 2 first.
  - by rewrite /J mul1r subrr.
  - by move=> s; rewrite /J mul1r xE.
  rewrite -[b in minor b S J]/(chi b (1 : 'F_p)) (minor_affine p_prime prim_b) mulr1.
  split=> [/eqP zero|/eqP]; first by rewrite [minor _ _ _]zero mulr0.
  by rewrite mulf_eq0 => /orP[/prodf_eq0[m _]|//]; rewrite (negPf (chi_neq0 p_prime prim_b _)).
apply: iff_trans by_minors _; split=> [/(_ a prim_a)/negP nonzero|odd_class b prim_b].
  by move/(vanishes a prim_a).
by apply/negP=> /(vanishes b prim_b).
Qed.

Lemma prepend_inj c h : injective h -> (forall s, h s != c) -> injective (prepend c h).
Proof.
move=> h_inj hc i j; rewrite /prepend.
case: unliftP => [s|] ->; case: unliftP => [t|] -> //; first by move/h_inj->.
  by move/eqP; rewrite (negPf (hc _)).
by move/esym/eqP; rewrite (negPf (hc _)).
Qed.

Lemma mds_iff : mds_iff_no_bad_point n w F.
Proof.
split=> [mds x [x_inj x0]|no_bad I I_inj].
  apply/(@blocks_invertible (prepend 0 x)); last exact/mds/prepend_inj.
  by move=> s; rewrite /prepend liftK unlift_none subr0.
apply/(@blocks_invertible I _ (fun=> erefl)) => even.
apply: (no_bad (fun s => I (lift ord0 s) - I ord0)).
by split=> // [s t /addIr/I_inj/lift_inj //|s]; rewrite subr_eq0 (inj_eq I_inj).
Qed.

(** * The method [pairing] *)

(** omega + ... + omega^(r-1) = -1. *)
Lemma form_shift pi h c : form w pi (fun s => h s - c) = form w pi h + c.
Proof.
have /eqP : (w - 1) * (\sum_(i < r) w ^+ i) = 0 by rewrite -subrX1 (prim_expr_order prim_w) subrr.
rewrite mulf_eq0 subr_eq0 -(prim_order_dvd prim_w 1) gtnNdvd ?(ltnW r_gt2) //=.
rewrite big_ord_recl addrC addr_eq0 (reindex_inj (@perm_inj _ pi)) => /eqP powers.
rewrite /form; under eq_bigr do rewrite mulrBl.
by rewrite sumrB -mulr_sumr [X in c * X]powers mulrN1 opprK.
Qed.

Lemma completes_bad h c : injective h -> completes w h c <-> bad w (fun s => h s - c).
Proof.
move=> h_inj; split=> [[hc even]|[_ hc even]].
  split=> [s t /addIr/h_inj //|s|]; first by rewrite subr_eq0.
  by apply: eq_even_classes even => pi; rewrite form_shift.
split=> [s|]; first by rewrite -subr_eq0.
by apply: eq_even_classes even => pi; rewrite form_shift.
Qed.

Lemma completion_dependent : completion_is_dependence n w F.
Proof.
move=> h c h_inj; split=> [|hc]; first exact: completes_bad.
apply: iff_trans (@blocks_invertible _ (fun s => h s - c) _) _.
  by move=> s; rewrite /prepend liftK unlift_none.
split=> [odd_class /(completes_bad _ h_inj)[] //|incomplete even]; apply: incomplete; split=> //.
by apply: eq_even_classes even => pi; rewrite form_shift.
Qed.

Lemma orbits_suffice : one_set_per_orbit n w F.
Proof.
move=> tested; apply/mds_iff=> x bad_x; have [x_inj _ _] := bad_x.
have [a [c [order [h [a0 hE /(_ c)[]]]]]] := tested x x_inj.
apply/completes_bad; first by move=> s t; rewrite !hE => /addIr/(mulfI a0)/x_inj/perm_inj.
apply: (bad_scale a0 _ (bad_permute (order := order) prim_w prim_w (fun=> erefl) bad_x)) => s.
by rewrite hE addrK.
Qed.
End Criterion.

Theorem pairing_criterion : pairing_criterion_statement.
Proof.
move=> p n w F p_prime r_gt2 r_divides prim_2 prim_w charF.
by split; [apply: mds_iff | apply: even_paired | apply: completion_dependent | apply: orbits_suffice].
Qed.
