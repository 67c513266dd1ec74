(** The exponents of T, and the lemma closed-degree. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Matrices Superregular SuperregularLemmas.
From Certify.Proofs Require Import Common Matchings.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma sum_injective s r (f : 'I_s -> 'I_r) (F : 'I_r -> nat) :
  injective f -> \sum_i F (f i) <= \sum_R F R.
Proof.
move=> f_inj; rewrite [X in _ <= X](bigID (mem (f @: setT))) /= big_imset /=; last exact: in2W.
by rewrite (eq_bigl _ _ (@in_setT _)) leq_addr.
Qed.

Section Exponents.
Variables q n m : nat.
Hypothesis q_gt1 : 1 < q.
Local Notation N := (n * m.+1).
Local Notation live := (live n m).
Local Notation expo := (exponent q n m).
Local Notation weights f g := (mxsub f g (exponents q n m)).

(** The zeros of T form a staircase in the top left corner. *)
Lemma live_mono R C R' C' : live R C -> R <= R' -> C <= C' -> live R' C'.
Proof. by move=> h a b; apply: leq_trans h (leq_add (leq_div2r _ a) (leq_div2r _ b)). Qed.

(** So the subtraction in [exponent] is never cut off at 0. *)
Lemma live_ge R C : live R C -> n * m <= R + C.
Proof.
move=> h; apply: leq_trans (leq_add (leq_trunc_div R n) (leq_trunc_div C n)).
by rewrite -mulnDl mulnC leq_mul.
Qed.

Lemma power_gt0 a : 0 < q ^ a. Proof. by rewrite expn_gt0 ltnW. Qed.

Lemma exponent_gt0 R C : (0 < expo R C) = live R C.
Proof. by rewrite /exponent; case: ifP; rewrite ?power_gt0. Qed.

Lemma exponentC R C : expo R C = expo C R.
Proof. by rewrite /exponent /Superregular.live addnC [R + C]addnC. Qed.

(** A step to the right at least doubles the exponent. *)
Lemma exponent_right R C C' : C < C' -> 2 * expo R C <= expo R C'.
Proof.
move=> lt; rewrite {1}/exponent; case: ifP => // lv.
rewrite /exponent (live_mono lv _ (ltnW lt)) //.
apply: (@leq_trans (q ^ (R + C - n * m).+1)); first by rewrite expnS leq_mul.
by rewrite leq_exp2l //; have := live_ge lv; nlia.
Qed.

Lemma exponent_down R R' C : R < R' -> 2 * expo R C <= expo R' C.
Proof. by rewrite !(exponentC _ C); apply: exponent_right. Qed.

Lemma uncross R C R' C' : live R C -> R < R' -> C < C' ->
  expo R C' + expo R' C < expo R C + expo R' C'.
Proof.
by rewrite -exponent_gt0 => pos /(exponent_down C') down /(exponent_right R') across; nlia.
Qed.

Lemma below_diagonal R C : 2 * expo R C <= expo R R + expo C C.
Proof.
by case: (ltngtP R C) => [/(exponent_down C)|/(exponent_right R)|->]; nlia.
Qed.

Lemma greatest_degreeE : greatest_degree q n m = \sum_(R < N) expo R R.
Proof.
rewrite /greatest_degree big_mkord big_mkcond; apply: eq_bigr => R _.
by rewrite /exponent /Superregular.live !mul2n !addnn.
Qed.

Section Minor.
Variables (s : nat) (f g : 'I_s -> 'I_N).
Local Notation W := (weights f g).

Lemma matchesP (a : 'S_s) : reflect (forall i, live (f i) (g (a i))) (matches W a).
Proof. by apply: (iffP forallP) => h i; have := h i; rewrite !mxE exponent_gt0. Qed.

Lemma weightE a : weight W a = \sum_i expo (f i) (g (a i)).
Proof. by apply: eq_bigr => i _; rewrite !mxE. Qed.

Hypotheses (f_inj : injective f) (g_inj : injective g).

(** If a takes the later column in the first row where a and b differ, a swap makes it heavier. *)
Lemma improve (a b : 'S_s) i : matches W a -> matches W b -> g (b i) < g (a i) ->
  (forall j, a j != b j -> f i <= f j) -> exists2 c, matches W c & weight W a < weight W c.
Proof.
move=> /matchesP ma /matchesP mb later least; have [j aj] : exists j, a j = b i.
  by exists (a^-1%g (b i)); rewrite permKV.
have ji : j != i by apply: contraTneq later => e; rewrite -aj e ltnn.
have lower : f i < f j.
  rewrite ltn_neqAle val_eqE (inj_eq f_inj) eq_sym ji least //.
  by rewrite aj (inj_eq perm_inj) eq_sym.
exists (tperm i j * a)%g.
  apply/matchesP => k; rewrite permM; case: tpermP => [->|->|//]; first by rewrite aj.
  exact: live_mono (ma i) (ltnW lower) _.
rewrite !weightE (bigD1 i) // (bigD1 j) //=.
rewrite [X in _ < X](bigD1 i) //= [X in _ < _ + X](bigD1 j) //= !permM tpermL tpermR !addnA aj.
under [X in _ < _ + X]eq_bigr => k /andP[ki kj] do rewrite permM tpermD 1?eq_sym //.
by rewrite ltn_add2r uncross.
Qed.

Lemma unique_heaviest : has_matching W -> exists a, sole_heaviest W a.
Proof.
case/best_attained=> a ma top; exists a; split=> // b mb ba.
have [i0 differ] : exists i, a i != b i.
  apply/existsP; apply: contraR ba => /existsPn same.
  by apply/eqP/permP => i; apply/esym/eqP/negPn.
case: (@arg_minnP _ i0 (fun i => a i != b i) (fun i => f i : nat) differ) => i + least.
rewrite -(inj_eq g_inj) neq_ltn top => /orP[] later.
  have [j|c /weight_le_best le /leq_trans] := improve mb ma later; last exact.
  by rewrite eq_sym; apply: least.
by have [c /weight_le_best] := improve ma mb later least; rewrite top leqNgt => /negP.
Qed.

Lemma weight_bound a : weight W a <= greatest_degree q n m.
Proof.
rewrite -(@leq_pmul2l 2) // weightE big_distrr /= greatest_degreeE mul2n -addnn.
have ga_inj := inj_comp g_inj (@perm_inj _ a).
apply: leq_trans (leq_add (sum_injective _ f_inj) (sum_injective _ ga_inj)).
by rewrite -big_split; apply: leq_sum => i _; apply: below_diagonal.
Qed.
End Minor.

(** No matching of T weighs more than D, on rows and columns in any order. *)
Definition light D := forall s (f g : 'I_s -> 'I_N) a,
  injective f -> injective g -> matches (weights f g) a -> weight (weights f g) a <= D.

Lemma one_heaviest_light D : one_heaviest q n m D -> light D.
Proof.
move=> walk [|s] f g a f_inj g_inj ma; first by rewrite /weight big_ord0.
have [f' [g' [uf ug has /leq_trans]]] := sorted_matching f_inj g_inj ma.
by apply; have [] := walk _ _ _ uf ug has.
Qed.

(** The non-zero entries of the diagonal are a matching. *)
Lemma diagonal_reaches D : light D -> greatest_degree q n m <= D.
Proof.
pose f := @enum_val _ [pred R : 'I_N | live R R].
move/(_ _ f f 1%g enum_val_inj enum_val_inj) => bound; apply: leq_trans (bound _); last first.
  by apply/matchesP => i; rewrite perm1; apply: (enum_valP i).
rewrite weightE; under eq_bigr do rewrite perm1.
rewrite -(big_enum_val (fun R : 'I_N => expo R R)) greatest_degreeE [X in _ <= X]big_mkcond.
by apply: leq_sum => R _; rewrite inE /exponent; case: ifP.
Qed.

Lemma one_heaviestP D : one_heaviest q n m D <-> greatest_degree q n m <= D.
Proof.
split=> [/one_heaviest_light/diagonal_reaches //|le s f g].
move=> /increasing_inj f_inj /increasing_inj g_inj /= /(unique_heaviest f_inj g_inj)[a sole].
by rewrite (sole_ties sole) (sole_best sole) (leq_trans (weight_bound f_inj g_inj a)).
Qed.

(** The diagonal is a geometric series of ratio q². *)
Lemma greatest_degree_ratio : greatest_degree q n m * (q ^ 2 - 1) < q ^ (n * (m + 2)).
Proof.
have -> : n * (m + 2) = N + N - n * m by nlia.
rewrite greatest_degreeE; elim: N => [|k IH]; first by rewrite big_ord0 power_gt0.
rewrite big_ord_recr /= mulnDl {2}/exponent; case: ifP => [/live_ge le|_].
  have -> : k.+1 + k.+1 - n * m = k + k - n * m + 2 by nlia.
  by rewrite expnD -[X in _ < _ * X](subnKC (power_gt0 2)) mulnDr muln1 ltn_add2r.
by rewrite mul0n addn0 (leq_trans IH) // leq_exp2l //; nlia.
Qed.

Lemma greatest_degree_lt : greatest_degree q n m < q ^ (n * (m + 2) - 1).
Proof.
rewrite -(ltn_pmul2r (ltnW q_gt1)) -expnSr.
apply: (@leq_trans (q ^ (n * (m + 2)))); last by rewrite leq_exp2l //; nlia.
apply: leq_ltn_trans greatest_degree_ratio; rewrite leq_mul //.
by have := ltn_exp2l 1 2 q_gt1; rewrite expn1; nlia.
Qed.
End Exponents.

Theorem closed_degree : closed_degree_statement.
Proof. by move=> q n m q_gt1; split; [apply: one_heaviestP | apply: greatest_degree_ratio]. Qed.
